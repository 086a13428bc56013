import { boundsOf, type Grid, median, type Sight, Tone } from "./sight.ts";
import { twoToneContrast } from "./template.ts";

/** The step to the neighbour beyond each side of a tile: left, top, right, bottom. */
export const SIDES = [[-1, 0], [0, -1], [1, 0], [0, 1]] as const;

/** An outline is a pale line of at most this many pixels, between dark ones. */
const WIDEST_LINE = 4;
/** Corners, dashes and markers interrupt a line, so this share of a side is enough. */
const LEAST_SHARE = 0.3;

/** The contrast of each outlined side, by `tile * 4 + side`. */
export function readOutlines(sight: Sight, grid: Grid): Map<number, number> {
  const outlines = new Map<number, number>(), { width } = sight;
  for (let tile = 0; tile < grid.columns * grid.rows; tile++) {
    const { left, top, right, bottom } = boundsOf(grid, tile);
    SIDES.forEach(([dx, dy], side) => {
      const first = (dy > 0 ? bottom - 1 : top) * width + (dx > 0 ? right - 1 : left);
      const along = dx ? width : 1, length = dx ? bottom - top : right - left;
      const ratios: number[] = [];
      for (let i = 0; i < length; i++) {
        const ratio = lineContrast(sight, first + i * along, -dx - dy * width);
        if (ratio) ratios.push(ratio);
      }
      if (ratios.length >= length * LEAST_SHARE) outlines.set(tile * 4 + side, median(ratios));
    });
  }
  return outlines;
}

/** Walks in from a tile's edge. Gives 0 unless it meets dark, then pale, then dark. */
function lineContrast({ tones, luminance }: Sight, edge: number, inward: number): number {
  if (tones[edge] !== Tone.Dark) return 0;
  let width = 0;
  while (width < WIDEST_LINE && tones[edge + (width + 1) * inward] === Tone.Pale) width++;
  const inner = edge + (width + 1) * inward;
  if (width === 0 || tones[inner] !== Tone.Dark) return 0;
  // Both dark lines are the same flat colour, as the shadows beside a lit edge are not.
  if (luminance[edge] !== luminance[inner]) return 0;
  const beside = [luminance[edge - inward], luminance[inner + inward]];
  return twoToneContrast(luminance[edge + inward], luminance[edge], beside);
}
