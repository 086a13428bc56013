import { SIDES } from "./outlines.ts";
import { centreOf, type Grid, median, type Point, type Sight } from "./sight.ts";
import type { Reading } from "./signal_reader.ts";
import { contrast } from "./vision.ts";

/** A tile has changed if it is this many times as bright as it was. */
const NOTICEABLE = 1.25;
/** Keeps dither in the dark from counting as a change. */
const BLACK_LEVEL = 0.002;

/**
 * Reads a picture that has no signals, by comparing it with a calm one. What has brightened is
 * dangerous, less the spill around it; the brightest figure is the player. Equal lights say
 * nothing of health or damage type.
 */
export function readPlain(sight: Sight, calm: Sight, grid: Grid): Reading {
  const now = sight.tileMeans(grid), before = calm.tileMeans(grid);
  const gains = now.map((level, tile) => (level + BLACK_LEVEL) / (before[tile] + BLACK_LEVEL));
  const typical = median(gains.filter((gain) => gain >= NOTICEABLE)) ?? Infinity;
  const least = Math.max(NOTICEABLE, (1 + typical) / 2);
  const danger = new Map(gains.flatMap((gain, tile) => gain >= least ? [[tile, undefined]] : []));

  const edges = new Map<number, number>();
  for (const tile of danger.keys()) {
    SIDES.forEach(([dx, dy], side) => {
      const beyond = tile + dx + dy * grid.columns;
      if (!danger.has(beyond)) edges.set(tile * 4 + side, contrast(now[tile], now[beyond] ?? 0));
    });
  }
  return {
    danger,
    edges,
    badges: [],
    selected: brightest(before, grid),
    dying: [],
    contrast: Infinity,
  };
}

/** The tile that most outshines the four around it. */
function brightest(levels: readonly number[], grid: Grid): Point {
  const standout = levels.map((level, tile) =>
    level - Math.max(...SIDES.map(([dx, dy]) => levels[tile + dx + dy * grid.columns] ?? 0))
  );
  const tile = standout.indexOf(Math.max(...standout));
  return centreOf(grid, tile % grid.columns, Math.floor(tile / grid.columns));
}
