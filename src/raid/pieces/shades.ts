import { BOSS, emit } from "../arena/events.ts";
import type { ArenaState } from "../arena/state.ts";
import { isInPlay, type Piece } from "../encounter/pieces.ts";
import { within } from "../grid.ts";
import { toTicks } from "../time.ts";
import { isLit } from "./light.ts";
import { columnOfPlace, rowOfPlace } from "./places.ts";
import { areMet } from "./piece_state.ts";

/**
 * Heroes hit shades on this separate timer, so that doing so never delays an attack on the boss.
 */
const VOLLEY_TICKS = toTicks(0.5);

/**
 * Whether a shade can be hurt now: it is walking, and lit.
 *
 * @param state The arena at the present tick.
 * @param shade A piece of the kind `shade`.
 */
export function isExposed(state: ArenaState, shade: Piece): boolean {
  return state.pieces[shade.index].health > 0 && isInPlay(shade, state.tick) &&
    areMet(state, shade.needs) &&
    isLit(state, columnOfPlace(state, shade), rowOfPlace(state, shade));
}

/** Every hero in reach strikes a lit shade, as hard over time as they strike the boss. */
export function fightShade(state: ArenaState, shade: Piece): void {
  if (state.tick % VOLLEY_TICKS !== 0 || !isExposed(state, shade)) return;
  state.heroes.forEach(({ alive, heroClass: { attack } }, source) => {
    const damage = Math.ceil(attack.damage * VOLLEY_TICKS / toTicks(attack.every));
    if (alive) hurtShade(state, shade, source, damage, attack.range);
  });
}

/** A burst also hits every lit shade in its reach. */
export function burstShades(
  state: ArenaState,
  source: number,
  damage: number,
  range: number,
): void {
  for (const piece of state.encounter.pieces) {
    if (piece.kind === "shade" && isExposed(state, piece)) {
      hurtShade(state, piece, source, damage, range);
    }
  }
}

function hurtShade(
  state: ArenaState,
  shade: Piece,
  source: number,
  damage: number,
  range: number,
): void {
  const { x, y } = state.heroes[source], status = state.pieces[shade.index];
  const isInReach = within(columnOfPlace(state, shade) - x, rowOfPlace(state, shade) - y, range);
  if (status.health === 0 || !isInReach) return;
  status.health = Math.max(0, status.health - damage);
  emit(state, "smite", source, BOSS, damage, shade.index);
  if (status.health > 0) return;
  status.endedAt = state.tick;
  emit(state, "banish", source, BOSS, 0, shade.index);
}
