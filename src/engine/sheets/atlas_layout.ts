import * as v from "valibot";
import type { Rect } from "../render/mod.ts";

/** A grid of frames. Pairs are `[x, y]` in the image's units, which for a PNG are pixels. */
export interface AtlasGrid {
  /** The size of one frame. */
  readonly tileSize: readonly [number, number];
  /** Frames across. */
  readonly columns: number;
  /** Frames down. */
  readonly rows: number;
  /** The gap between frames. */
  readonly padding?: readonly [number, number];
  /** The first frame's top-left corner. */
  readonly offset?: readonly [number, number];
}

const MAX_FRAMES_A_SIDE = 256;

export function gridSchema(): v.GenericSchema<unknown, AtlasGrid> {
  const size = v.pipe(v.number(), v.gtValue(0));
  const gap = v.pipe(v.number(), v.minValue(0));
  const count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_FRAMES_A_SIDE));
  return v.object({
    tileSize: v.tuple([size, size]),
    columns: count,
    rows: count,
    padding: v.optional(v.tuple([gap, gap])),
    offset: v.optional(v.tuple([gap, gap])),
  });
}

/**
 * Where the frames of a sprite sheet are. It names no image, so many sheets can share one.
 *
 * @example
 * ```ts
 * import { AtlasLayout, Sprite } from "@ghostlight/engine";
 *
 * const walk = new AtlasLayout({ tileSize: [16, 24], columns: 4, rows: 2 });
 * const sprite = new Sprite({ rect: walk.frame(5) });
 * ```
 */
export class AtlasLayout {
  /** Every frame, row by row. */
  readonly frames: readonly Rect[];

  /** Lays out a grid. */
  constructor(
    { tileSize: [width, height], columns, rows, padding = [0, 0], offset = [0, 0] }: AtlasGrid,
  ) {
    this.frames = Array.from({ length: columns * rows }, (_, index) => ({
      x: offset[0] + index % columns * (width + padding[0]),
      y: offset[1] + Math.floor(index / columns) * (height + padding[1]),
      width,
      height,
    }));
  }

  /**
   * One frame, for a `Sprite`'s `rect`. Throws if there is no such frame.
   *
   * @param index The frame's number, counted row by row from 0.
   */
  frame(index: number): Rect {
    const frame = this.frames[index];
    if (frame) return frame;
    throw new RangeError(`Expected a frame from 0 to ${this.frames.length - 1}, not ${index}`);
  }
}
