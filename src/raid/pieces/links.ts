import type { ArenaState } from "../arena/state.ts";
import type { Piece } from "../encounter/pieces.ts";
import { isNearInSight } from "./light.ts";
import { bodyOf, columnOfPlace, rowOfPlace } from "./places.ts";

/** Stands for a link's source where a chain names a hero by index. */
export const SOURCE = -1;

/** How far a link's current gets. */
export interface Chain {
  /** The index of each hero who conducts, with that of the hero who feeds them, or `SOURCE`. */
  readonly fedBy: Map<number, number>;
  /** The hero from whom it reaches its target, if it does. */
  readonly last: number | undefined;
}

/**
 * Follows a link from its source, from each living hero to those near enough and in sight.
 *
 * @param state The arena at the present tick.
 * @param link A piece of the kind `link`.
 */
export function chainOf(state: ArenaState, link: Piece): Chain {
  const { heroes } = state, fedBy = new Map<number, number>();
  const unreached = heroes.flatMap((hero, i) => hero.alive ? i : []);
  const spread = (from: number, x: number, y: number) => {
    let left = 0;
    for (const i of unreached) {
      if (isNearInSight(state, x, y, heroes[i].x, heroes[i].y, link.radius)) fedBy.set(i, from);
      else unreached[left++] = i;
    }
    unreached.length = left;
  };
  const toX = columnOfPlace(state, link.to), toY = rowOfPlace(state, link.to);
  const reach = link.radius + bodyOf(state, link.to);
  let last: number | undefined;
  spread(SOURCE, columnOfPlace(state, link), rowOfPlace(state, link));
  // A map's iterator also visits what is added on the way.
  for (const index of fedBy.keys()) {
    const { x, y } = heroes[index];
    if (last === undefined && isNearInSight(state, x, y, toX, toY, reach)) last = index;
    spread(index, x, y);
  }
  return { fedBy, last };
}
