import { luminances, type Pixels, type Vision } from "./vision.ts";

export const Tone = { Middling: 0, Pale: 1, Dark: 2 } as const;

/** Luminances that are 3:1 apart: anything less distinct is not taken for a signal. */
const PALE_FROM = 0.28, DARK_UP_TO = 0.06;

/** Where an arena's tiles are in a picture, in pixels. */
export interface Grid {
  readonly left: number;
  readonly top: number;
  readonly tile: number;
  readonly columns: number;
  readonly rows: number;
}

export interface PixelPoint {
  readonly x: number;
  readonly y: number;
}

/** A picture as some eyes see it. Only brightness is kept, so no reading can rest on hue. */
export class Sight {
  readonly width: number;
  readonly luminance: Float32Array;
  readonly tones: Uint8Array;
  /** Every pale pixel with a dark one just to its left, which is how any signal begins. */
  readonly rims: number[] = [];

  constructor(pixels: Pixels, vision: Vision = "normal") {
    this.width = pixels.width;
    const luminance = this.luminance = luminances(pixels, vision);
    const tones = this.tones = new Uint8Array(luminance.length);
    for (let pixel = 2; pixel < tones.length; pixel++) {
      if (luminance[pixel] <= DARK_UP_TO) tones[pixel] = Tone.Dark;
      if (luminance[pixel] < PALE_FROM) continue;
      tones[pixel] = Tone.Pale;
      if (tones[pixel - 1] === Tone.Dark || tones[pixel - 2] === Tone.Dark) this.rims.push(pixel);
    }
  }

  /** The mean luminance of each tile. */
  tileMeans(grid: Grid): number[] {
    return Array.from({ length: grid.columns * grid.rows }, (_, tile) => {
      const { left, top, right, bottom } = pixelsOfTile(grid, tile);
      let sum = 0;
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) sum += this.luminance[y * this.width + x];
      }
      return sum / ((right - left) * (bottom - top));
    });
  }
}

/** A tile's pixels: those whose centres lie in it. `right` and `bottom` are just outside. */
export function pixelsOfTile(
  { left, top, tile: size, columns }: Grid,
  tile: number,
): Record<"left" | "top" | "right" | "bottom", number> {
  const x = left + tile % columns * size, y = top + Math.floor(tile / columns) * size;
  const { round } = Math;
  return { left: round(x), top: round(y), right: round(x + size), bottom: round(y + size) };
}

/** The centre of a tile, whose column and row may be fractions. */
export function centrePixelOf({ left, top, tile }: Grid, column: number, row: number): PixelPoint {
  return { x: left + (column + 0.5) * tile, y: top + (row + 0.5) * tile };
}

/** The tile that a point is in, if any. */
export function tileAt(
  { left, top, tile, columns, rows }: Grid,
  { x, y }: PixelPoint,
): number | undefined {
  const column = Math.floor((x - left) / tile), row = Math.floor((y - top) / tile);
  const inside = column >= 0 && column < columns && row >= 0 && row < rows;
  return inside ? row * columns + column : undefined;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
