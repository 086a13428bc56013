import type { ArenaState, HeroState } from "../arena/state.ts";
import { current } from "../encounter/encounter.ts";
import { inSight } from "../encounter/sight.ts";
import { within } from "../grid.ts";
import { columnOfPlace, rowOfPlace } from "./places.ts";

/**
 * Whether two tiles are within `radius` of each other, with no wall, prop or gate between.
 *
 * @param state The arena at the present tick.
 * @param fromX The first tile's column.
 * @param fromY Its row.
 * @param toX The second tile's column.
 * @param toY Its row.
 * @param radius The greatest distance, in tiles.
 */
export function isNearInSight(
  state: ArenaState,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  radius: number,
): boolean {
  return within(toX - fromX, toY - fromY, radius) &&
    inSight(current(state.encounter.layouts, state.tick).solid, [fromX, fromY], toX, toY);
}

/** Whether a hero's lantern reaches a tile, or a body of some radius that stands on it. */
export function lights(
  state: ArenaState,
  hero: HeroState,
  x: number,
  y: number,
  body = 0,
): boolean {
  return hero.alive && isNearInSight(state, hero.x, hero.y, x, y, hero.heroClass.lantern + body);
}

/**
 * Whether any lantern or lamp lights a tile. A lamp shines from above, so no wall shades it.
 *
 * @param state The arena at the present tick.
 * @param x A tile's column.
 * @param y A tile's row.
 */
export function isLit(state: ArenaState, x: number, y: number): boolean {
  for (const hero of state.heroes) if (lights(state, hero, x, y)) return true;
  for (const { piece, on } of state.pieces) {
    if (!on || piece.kind !== "lamp") continue;
    const dx = columnOfPlace(state, piece) - x, dy = rowOfPlace(state, piece) - y;
    if (within(dx, dy, piece.radius)) return true;
  }
  return false;
}
