import type { Pixels } from "../../../src/tools/legibility/readers/vision.ts";

export type Shade = number | readonly [red: number, green: number, blue: number];

/** A picture to paint test scenes on. */
export class Canvas implements Pixels {
  readonly data: Uint8Array;

  constructor(readonly width: number, readonly height: number, ground: Shade) {
    this.data = new Uint8Array(width * height * 4);
    this.fill(0, 0, width, height, ground);
  }

  fill(left: number, top: number, width: number, height: number, shade: Shade): this {
    const [red, green, blue] = typeof shade === "number" ? [shade, shade, shade] : shade;
    const words = new Uint32Array(this.data.buffer);
    const [word] = new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer);
    for (let y = top; y < top + height; y++) {
      words.fill(word, y * this.width + left, y * this.width + left + width);
    }
    return this;
  }

  /** Paints `o` pale and `#` dark, with the art's middle at (x, y). */
  stamp(art: readonly string[], x: number, y: number, pale = 220, dark = 5): this {
    art.forEach((line, row) =>
      [...line].forEach((cell, column) => {
        if (cell === " ") return;
        this.fill(
          x + column - (line.length >> 1),
          y + row - (art.length >> 1),
          1,
          1,
          cell === "o" ? pale : dark,
        );
      })
    );
    return this;
  }
}
