import { BOSS, emit } from "../arena/events.ts";
import type { ArenaState, HeroState } from "../arena/state.ts";
import { isInPlay, type Piece } from "../encounter/pieces.ts";
import { within } from "../grid.ts";
import { carriesFlame, kindle, shareFlames } from "./flames.ts";
import { lights } from "./light.ts";
import { chainOf } from "./links.ts";
import { areMet } from "./piece_state.ts";
import { bodyOf, columnOfPlace, rowOfPlace } from "./places.ts";
import { fightShade } from "./shades.ts";

// Every rule here asks whether some hero is somewhere, and never whether none is. So one more
// hero can only turn a piece on, and a later take never spoils an earlier one's job.

/** A link is traced only this often, since that compares every pair of heroes. */
const LINK_TICKS = 6;

/** Turns each piece on or off, in the level's order, so that each sees those it needs. */
export function stepPieces(state: ArenaState): void {
  const { pieces, tick } = state;
  if (pieces.length === 0) return;
  shareFlames(state);
  for (const status of pieces) {
    const { piece } = status;
    const isWorked = isInPlay(piece, tick) && areMet(state, piece.needs) && work(state, piece);
    status.workedTicks = isWorked ? status.workedTicks + 1 : 0;
    if (status.workedTicks > piece.warmTicks) {
      status.heldUntil = tick + piece.holdTicks + (piece.kind === "link" ? LINK_TICKS : 1);
    }
    const on = piece.kind === "shade" ? status.health === 0 : tick < status.heldUntil;
    if (on === status.on) continue;
    status.on = on;
    status.changedAt = tick;
    emit(state, on ? "on" : "off", BOSS, BOSS, 0, piece.index);
  }
}

/** Lets a piece in play act, and says whether it is being worked. */
function work(state: ArenaState, piece: Piece): boolean {
  switch (piece.kind) {
    case "station":
    case "mirror":
      return state.heroes.some((hero) => standsAt(state, hero, piece));
    case "brazier":
      return state.heroes.some((hero) => carriesFlame(state, hero) && standsAt(state, hero, piece));
    case "beam":
      return piece.via.every(({ index }) => state.pieces[index].on);
    case "lantern":
      return state.heroes.some((hero) => shinesOn(state, hero, piece));
    case "link":
      return state.tick % LINK_TICKS === 0 && chainOf(state, piece).last !== undefined;
    case "flame":
      state.heroes.forEach((hero, i) => {
        if (standsAt(state, hero, piece)) kindle(state, BOSS, i, piece.burnTicks);
      });
      return true;
    case "shade":
      fightShade(state, piece);
      return false;
    case "lamp":
    case "ward":
      return true;
  }
}

/** Whether a living hero is within a piece's radius. */
export function standsAt(state: ArenaState, hero: HeroState, piece: Piece): boolean {
  return hero.alive &&
    within(hero.x - columnOfPlace(state, piece), hero.y - rowOfPlace(state, piece), piece.radius);
}

/** Whether a hero's own lantern reaches a piece. */
export function shinesOn(state: ArenaState, hero: HeroState, piece: Piece): boolean {
  const x = columnOfPlace(state, piece), y = rowOfPlace(state, piece);
  return lights(state, hero, x, y, bodyOf(state, piece));
}
