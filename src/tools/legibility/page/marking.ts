import type { Tile } from "../../../raid/mod.ts";
import { columnOf, rowOf } from "../../solve/routes.ts";
import { SIDES } from "../eyes/outlines.ts";
import { centreOf, type Grid, type Point } from "../eyes/sight.ts";
import type { Reading } from "../eyes/signal_reader.ts";
import type { Finding, Measure } from "../findings.ts";
import type { AnswerKey } from "./answer_key.ts";

type Mark = Pick<Finding, "total" | "misses" | "figure">;
type Marker = (reading: Reading, key: AnswerKey, grid: Grid) => Mark;

/** A marker stands for a hero within this many tiles, since heroes who overlap share one. */
const HERO_TILES = 0.75;
/** An attack is seen if this share of its outline is. */
const OUTLINE_SHARE = 0.5;
/** The smallest attack, one tile, has this many sides. So many false ones together are a phantom. */
const PHANTOM_SIDES = 4;
/** How far outside its ring a badge may hang. */
const BADGE_PIXELS = 30;
const LEAST_CONTRAST = 3;

/** How a reading is marked against the key, for each measure of a still picture. */
export const MARKERS = {
  tiles({ danger }, key) {
    const tiles = [...new Set([...danger.keys(), ...key.danger.keys()])];
    const wrong = tiles.filter((tile) => danger.has(tile) !== key.danger.has(tile));
    const misses = wrong.map((tile) =>
      `${nameOf(tile)} read as ${danger.has(tile) ? "dangerous" : "safe"}`
    );
    return { total: tiles.length, misses };
  },

  types({ danger }, key) {
    const told = [...key.danger].filter(([tile]) => danger.get(tile) !== undefined);
    const misses = told.filter(([tile, types]) => !types.some((type) => type === danger.get(tile)))
      .map(([tile, types]) => `${nameOf(tile)} is ${types[0]}, read as ${danger.get(tile)}`);
    return { total: told.length, misses };
  },

  selected({ selected }, key, grid) {
    return markHeroes(selected ? [selected] : [], key.selected ? [key.selected] : [], grid);
  },

  dying({ dying }, key, grid) {
    return markHeroes(dying, key.dying, grid);
  },

  attacks({ edges, badges }, { zones, blows }, grid) {
    const lostZones = zones.filter(({ tiles }) => {
      const sides = sidesOf(tiles, grid);
      return sides.filter((side) => edges.has(side)).length < sides.length * OUTLINE_SHARE;
    });
    const lostBlows = blows.filter(({ type, at, radius }) =>
      !badges.some((badge) =>
        badge.type === type && apart(badge, at, grid) <= radius + BADGE_PIXELS / grid.tile
      )
    );
    const stray = [...edges.keys()].map((side) => side >> 2).filter((tile) =>
      zones.every(({ tiles }) => !tiles.has(tile))
    );
    const phantom = stray.find((tile) =>
      stray.filter((other) => touches(tile, other)).length >= PHANTOM_SIDES
    );
    const phantoms = phantom === undefined
      ? []
      : [`an attack read at ${nameOf(phantom)}, where there is none`];
    const lost = [...lostZones, ...lostBlows].map(({ name }) => `${name} not seen`);
    return { total: zones.length + blows.length + phantoms.length, misses: [...lost, ...phantoms] };
  },

  contrast(reading, { zones }, grid) {
    const sides = zones.flatMap(({ tiles }) => sidesOf(tiles, grid));
    const contrast = Math.min(
      reading.contrast,
      ...sides.flatMap((side) => reading.edges.get(side) ?? []),
    );
    if (contrast === Infinity) return { total: 0, misses: [] };
    const misses = contrast < LEAST_CONTRAST ? [`a signal at ${contrast.toFixed(2)}:1`] : [];
    return { total: 1, misses, figure: contrast };
  },
} satisfies Partial<Record<Measure, Marker>>;

export type StillMeasure = keyof typeof MARKERS;

function markHeroes(markers: readonly Point[], heroes: readonly Tile[], grid: Grid): Mark {
  const near = (marker: Point, hero: Tile): boolean => apart(marker, hero, grid) <= HERO_TILES;
  const unseen = heroes.filter((hero) => !markers.some((marker) => near(marker, hero)));
  const imagined = markers.filter((marker) => !heroes.some((hero) => near(marker, hero)));
  const misses = [
    ...unseen.map((hero) => `the hero at [${hero.map(Math.round).join(", ")}] not found`),
    ...imagined.map(({ x, y }) => `a marker read at pixel (${x}, ${y}), where no such hero is`),
  ];
  return { total: heroes.length + imagined.length, misses };
}

/** In tiles. */
function apart({ x, y }: Point, tile: Tile, grid: Grid): number {
  const centre = centreOf(grid, ...tile);
  return Math.hypot(x - centre.x, y - centre.y) / grid.tile;
}

function sidesOf(tiles: ReadonlySet<number>, { columns }: Grid): number[] {
  return [...tiles].flatMap((tile) =>
    SIDES.flatMap(([dx, dy], side) => tiles.has(tile + dx + dy * columns) ? [] : tile * 4 + side)
  );
}

function touches(a: number, b: number): boolean {
  return Math.abs(columnOf(a) - columnOf(b)) <= 1 && Math.abs(rowOf(a) - rowOf(b)) <= 1;
}

function nameOf(tile: number): string {
  return `[${columnOf(tile)}, ${rowOf(tile)}]`;
}
