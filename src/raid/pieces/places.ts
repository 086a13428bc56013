import type { ArenaState } from "../arena/state.ts";
import { isPiece, type Place, spanAt } from "../encounter/pieces.ts";

/**
 * A coordinate of a place at a time, which may lie between tiles: axis 0 is x, and 1 is y.
 * A piece is spread evenly along its path over each span that it is in play.
 *
 * @param state The arena at the present tick.
 * @param place A path of tiles, a piece, or the boss.
 * @param time The time in ticks, which may be fractional.
 * @param axis 0 for the column, or 1 for the row.
 */
export function exactly(state: ArenaState, place: Place, time: number, axis: 0 | 1): number {
  if (place === "boss") return axis === 0 ? state.boss.drawnX(time) : state.boss.drawnY(time);
  if (!isPiece(place)) return place[0][axis];
  const path = place.at;
  if (path === "boss" || isPiece(path) || path.length === 1) {
    return exactly(state, path, time, axis);
  }
  const { startTick, endTick } = spanAt(place, time), last = path.length - 1;
  const along = last * Math.max(0, Math.min(1, (time - startTick) / (endTick - startTick)));
  const leg = Math.min(last - 1, Math.floor(along));
  return path[leg][axis] + (path[leg + 1][axis] - path[leg][axis]) * (along - leg);
}

/**
 * The column that the rules have a place on now.
 *
 * @param state The arena at the present tick.
 * @param place A path of tiles, a piece, or the boss.
 */
export function columnOfPlace(state: ArenaState, place: Place): number {
  return Math.round(exactly(state, place, state.tick, 0));
}

/**
 * The row that the rules have a place on now.
 *
 * @param state The arena at the present tick.
 * @param place A path of tiles, a piece, or the boss.
 */
export function rowOfPlace(state: ArenaState, place: Place): number {
  return Math.round(exactly(state, place, state.tick, 1));
}

/**
 * Tiles from a place's centre to its edge: the boss's radius, or 0.
 *
 * @param state The arena at the present tick.
 * @param place A path of tiles, a piece, or the boss.
 */
export function bodyOf(state: ArenaState, place: Place): number {
  if (place === "boss") return state.encounter.level.boss.radius;
  return isPiece(place) ? bodyOf(state, place.at) : 0;
}
