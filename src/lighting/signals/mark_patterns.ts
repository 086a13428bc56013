import { colorOf } from "../telegraphs/palette.ts";
import type { Showing } from "../telegraphs/showing.ts";
import { Glyph, type Signals } from "./signals.ts";

/** Smaller tiles, in CSS pixels, have no room for a pattern and keep only fill and outline. */
export const SMALLEST_PATTERNED_TILE = 11;
/** As shares of a tile. An emblem sits in the middle, or moves aside for a hero or a marker. */
const EMBLEM_RADIUS = 0.2, ASIDE = 0.28;
const PLACES = [0, 0, 1, -1, -1, -1, 1, 1, -1, 1, 0, -1, 1, 0, -1, 0, 0, 1];
/** Only a marker is worth covering the outline for. By a tile's open sides, the toll on each place. */
const OUTLINE_TOLL = 2;
const TOLLS = Array.from(
  { length: 16 },
  (_, open) =>
    Array.from({ length: PLACES.length / 2 }, (_, place) => {
      const toward = [1, 0, 4][PLACES[2 * place] + 1] | [2, 0, 8][PLACES[2 * place + 1] + 1];
      return open & toward ? OUTLINE_TOLL : 0;
    }),
);

/** Gives each threatened tile one emblem: that of the attack which lands on it first. */
export function markPatterns(signals: Signals, list: readonly Showing[]): void {
  for (let index = 0; index < list.length; index++) {
    const { telegraph, footprint, x, y } = list[index], size = telegraph.tiles?.tileSize ?? 0;
    const roomy = size * signals.viewport.zoom >= SMALLEST_PATTERNED_TILE;
    if (!footprint || !roomy || !threatens(list[index])) continue;
    const { tiles } = footprint, color = colorOf(telegraph), glyph = Glyph[telegraph.damage];
    // Up close an emblem grows less than its tile: a bold pattern would flicker as it scrolled by.
    const radius = size * EMBLEM_RADIUS / Math.sqrt(Math.max(1, signals.viewport.zoom));
    const reach = signals.reachOf(radius), aside = size * ASIDE;
    for (let at = 0; at < tiles.length; at += 4) {
      if (isHitSooner(list, index, tiles[at])) continue;
      const tileX = x + tiles[at + 1], tileY = y + tiles[at + 2];
      const place = signals.clearance.choose(
        tileX,
        tileY,
        reach,
        PLACES,
        aside,
        TOLLS[tiles[at + 3] & 15],
      );
      signals.glyph(
        tileX + PLACES[place] * aside,
        tileY + PLACES[place + 1] * aside,
        radius,
        color,
        glyph,
      );
    }
  }
}

function threatens({ telegraph, moment }: Showing): boolean {
  return telegraph.intent !== "stand" && moment.phase !== "execution";
}

/** The list ends with what lands soonest. Only telegraphs on the same grid are compared. */
function isHitSooner(list: readonly Showing[], index: number, tile: number): boolean {
  const { x, y, telegraph: { tiles } } = list[index];
  for (let later = index + 1; later < list.length; later++) {
    const other = list[later], marks = other.telegraph.tiles;
    if (other.x !== x || other.y !== y || !marks?.mask[tile] || !threatens(other)) continue;
    if (marks.columns === tiles?.columns && marks.tileSize === tiles.tileSize) return true;
  }
  return false;
}
