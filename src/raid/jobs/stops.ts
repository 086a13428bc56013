import type { ArenaState, HeroState } from "../arena/state.ts";
import type { HeroClass } from "../content/classes.ts";
import { isWalkable } from "../encounter/encounter.ts";
import type { Job, Stop } from "../encounter/jobs.ts";
import { isInPlay, isPiece, isWithin, overlaps, type Piece } from "../encounter/pieces.ts";
import { COLUMNS, ROWS, tileIndex, within } from "../grid.ts";
import { carriesFlame } from "../pieces/flames.ts";
import { isNearInSight } from "../pieces/light.ts";
import { chainOf } from "../pieces/links.ts";
import { bodyOf, columnOfPlace, rowOfPlace } from "../pieces/places.ts";
import { shinesOn, standsAt } from "../pieces/step_pieces.ts";

/** A tile on a route is only a suggestion: a chain or a hand-over this near it will do. */
const TILE_SLACK = 4;
/** With no chain to show that a hero's place is good, it must be this near the suggested one. */
const READY_SLACK = 2;

/** How near a stop's place a hero of some class must come, in tiles. */
function reachOf(state: ArenaState, { place }: Stop, heroClass: HeroClass): number {
  const body = bodyOf(state, place);
  if (place === "boss") return heroClass.attack.range + body;
  if (!isPiece(place)) return 0;
  if (place.kind === "shade") return heroClass.attack.range;
  return place.kind === "lantern" ? heroClass.lantern + body : place.radius;
}

/**
 * The floor tiles from which a hero of some class serves a stop now, with `margin` tiles to spare.
 *
 * @param state The arena at the present tick.
 * @param stop One stop of a job's route.
 * @param heroClass The hero's class, which decides their reach.
 * @param margin Tiles by which to stay inside that reach.
 */
export function tilesOf(state: ArenaState, stop: Stop, heroClass: HeroClass, margin = 0): number[] {
  const { place } = stop, x = columnOfPlace(state, place), y = rowOfPlace(state, place);
  const reach = Math.max(0, reachOf(state, stop, heroClass) - margin), tiles: number[] = [];
  const needsSight = isPiece(place) && place.kind === "lantern";
  for (let row = Math.max(0, y - reach); row <= Math.min(ROWS - 1, y + reach); row++) {
    for (
      let column = Math.max(0, x - reach);
      column <= Math.min(COLUMNS - 1, x + reach);
      column++
    ) {
      const serves = needsSight
        ? isNearInSight(state, column, row, x, y, reach)
        : within(column - x, row - y, reach);
      if (serves && isWalkable(state.encounter, column, row, state.tick)) {
        tiles.push(tileIndex(column, row));
      }
    }
  }
  return tiles;
}

/**
 * Whether a hero is doing their part at a piece now, whatever the others are doing.
 *
 * @param state The arena at the present tick.
 * @param hero One of the arena's heroes.
 * @param piece One of the encounter's pieces.
 */
export function isWorking(state: ArenaState, hero: HeroState, piece: Piece): boolean {
  if (!hero.alive || !isInPlay(piece, state.tick)) return false;
  const x = columnOfPlace(state, piece), y = rowOfPlace(state, piece);
  switch (piece.kind) {
    case "station":
    case "mirror":
      return standsAt(state, hero, piece);
    case "flame":
      return carriesFlame(state, hero);
    case "brazier":
      return carriesFlame(state, hero) && standsAt(state, hero, piece);
    case "lantern":
      return shinesOn(state, hero, piece);
    case "link":
      return chainOf(state, piece).fedBy.has(state.heroes.indexOf(hero));
    case "shade":
      return state.pieces[piece.index].health > 0 &&
        within(hero.x - x, hero.y - y, hero.heroClass.attack.range);
    case "beam":
    case "lamp":
    case "ward":
      return false;
  }
}

/** Whether anybody is doing what a stop is for. */
export function isServed(state: ArenaState, { place, piece }: Stop): boolean {
  if (!piece) return false;
  if (piece.kind === "shade" && state.pieces[piece.index].on) return true;
  const x = columnOfPlace(state, place), y = rowOfPlace(state, place);
  return state.heroes.some((hero) =>
    (isPiece(place) || within(hero.x - x, hero.y - y, TILE_SLACK)) && isWorking(state, hero, piece)
  );
}

/**
 * Whether a hero holds a place in a chain that cannot form yet, because another job in it has no
 * take. That is no fault of theirs.
 *
 * @param state The arena at the present tick.
 * @param stop One stop of a job's route.
 * @param heroes Those to look among.
 */
export function standsReady(
  state: ArenaState,
  { place, piece }: Stop,
  heroes: readonly HeroState[] = state.heroes,
): boolean {
  if (piece?.kind !== "link" || isPiece(place)) return false;
  const x = columnOfPlace(state, place), y = rowOfPlace(state, place);
  const isInChain = (stop: Stop) => stop.piece === piece && isWithin(stop, state.tick);
  return heroes.some((hero) => hero.alive && within(hero.x - x, hero.y - y, READY_SLACK)) &&
    openJobs(state).some(({ stops }) => stops.some(isInChain));
}

/**
 * The jobs that no take is for.
 *
 * @param state The arena at any tick.
 */
export function openJobs({ encounter, heroes }: ArenaState): Job[] {
  return encounter.jobs.filter(({ id }) => heroes.every(({ take }) => take.job !== id));
}

/**
 * The wards that a stop is for: those in play during it, or while its piece stays on by itself.
 * If some of them need that piece, it is for those alone.
 *
 * @param wards The encounter's wards.
 * @param stop One stop of a job's route.
 */
export function wardsFor(wards: readonly Piece[], { startTick, endTick, piece }: Stop): Piece[] {
  const lasting = { startTick, endTick: endTick + (piece?.holdTicks ?? 0) };
  const inPlay = wards.filter(({ spans }) => spans.some((span) => overlaps(span, lasting)));
  const needing = inPlay.filter((ward) => piece && allNeededBy(ward).has(piece));
  return needing.length > 0 ? needing : inPlay;
}

/** A piece, and every piece that it needs, however indirectly. */
function allNeededBy(piece: Piece): Set<Piece> {
  const found = new Set([piece]);
  for (const { needs, via } of found) for (const each of [...needs.flat(), ...via]) found.add(each);
  return found;
}
