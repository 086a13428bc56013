import { BOSS, emit } from "../arena/events.ts";
import type { ArenaState, HeroState } from "../arena/state.ts";
import { within } from "../grid.ts";

/** Heroes this near each other have met. */
const MEETING_RADIUS = 2;

/**
 * Whether a hero holds a burning flame.
 *
 * @param state The arena at the present tick.
 * @param hero One of the arena's heroes.
 */
export function carriesFlame({ tick }: ArenaState, hero: HeroState): boolean {
  return hero.alive && tick < hero.flameUntil;
}

/** Gives a hero a fresh flame, from a source (`BOSS`) or from another hero. */
export function kindle(state: ArenaState, from: number, index: number, burnTicks: number): void {
  const hero = state.heroes[index];
  if (from !== BOSS || !carriesFlame(state, hero)) emit(state, "flame", from, index);
  hero.flameTicks = Math.max(hero.flameTicks, burnTicks);
  hero.flameUntil = Math.max(hero.flameUntil, state.tick + burnTicks);
}

/**
 * Shares flames between heroes at the step that brings them together. Sharing for as long as they
 * were near would let two heroes keep each other lit for ever.
 */
export function shareFlames(state: ArenaState): void {
  const { heroes } = state;
  let gifts: [giver: number, taker: number][] | undefined;
  for (let giver = 0; giver < heroes.length; giver++) {
    if (!carriesFlame(state, heroes[giver])) continue;
    for (let taker = 0; taker < heroes.length; taker++) {
      if (heroes[taker].alive && haveJustMet(state, heroes[giver], heroes[taker])) {
        (gifts ??= []).push([giver, taker]);
      }
    }
  }
  // Flames are handed over after the loop, or one would pass straight back to its giver, renewed.
  gifts?.forEach(([giver, taker]) => kindle(state, giver, taker, heroes[giver].flameTicks));
}

function haveJustMet({ tick }: ArenaState, a: HeroState, b: HeroState): boolean {
  const aStepped = a.stepTicks > 0 && a.stepStart === tick - 1;
  const bStepped = b.stepTicks > 0 && b.stepStart === tick - 1;
  if (!(aStepped || bStepped) || !within(a.x - b.x, a.y - b.y, MEETING_RADIUS)) return false;
  const dx = (aStepped ? a.fromX : a.x) - (bStepped ? b.fromX : b.x);
  const dy = (aStepped ? a.fromY : a.y) - (bStepped ? b.fromY : b.y);
  return !within(dx, dy, MEETING_RADIUS);
}
