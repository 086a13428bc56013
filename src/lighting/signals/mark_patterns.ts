import { colorOf } from "../telegraphs/palette.ts";
import type { Showing } from "../telegraphs/showing.ts";
import { Glyph, type Signals } from "./signals.ts";

/** Smaller tiles, in CSS pixels, have no room for a pattern and keep only fill and outline. */
export const SMALLEST_PATTERNED_TILE = 11;
/** As shares of a tile. An emblem sits in the middle, or moves aside for a hero or a marker. */
const EMBLEM_RADIUS = 0.2, ASIDE = 0.28;
const PLACES = [0, 0, 1, -1, -1, -1, 1, 1, -1, 1, 0, -1, 1, 0, -1, 0, 0, 1];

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
      const place = signals.clearance.choose(tileX, tileY, reach, PLACES, aside);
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
