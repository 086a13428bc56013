import { decode, encode } from "fast-png";
import type { Page, PageScreenshotOptions } from "playwright-core";

/** sRGB, 0 to 255. */
export type Rgb = [red: number, green: number, blue: number];

/** An image as RGBA bytes, top row first. */
export class Picture {
  constructor(readonly width: number, readonly height: number, readonly data: Uint8Array) {}

  /** Reads an 8-bit RGB or RGBA PNG, which is what browsers write. */
  static fromPng(png: Uint8Array): Picture {
    const { width, height, data, channels } = decode(png);
    const rgba = new Uint8Array(width * height * 4).fill(255);
    for (let pixel = 0; pixel < width * height; pixel++) {
      for (let c = 0; c < channels; c++) rgba[pixel * 4 + c] = data[pixel * channels + c];
    }
    return new Picture(width, height, rgba);
  }

  at(x: number, y: number): Rgb {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) {
      throw new RangeError(`(${x}, ${y}) is outside a ${this.width}×${this.height} picture.`);
    }
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [this.data[start], this.data[start + 1], this.data[start + 2]];
  }

  /** The average colour of the whole picture. */
  mean(): Rgb {
    const sum: Rgb = [0, 0, 0];
    for (let start = 0; start < this.data.length; start += 4) {
      for (let c = 0; c < 3; c++) sum[c] += this.data[start + c];
    }
    const pixels = this.width * this.height;
    return [sum[0] / pixels, sum[1] / pixels, sum[2] / pixels];
  }

  toPng(): Uint8Array {
    return encode({ width: this.width, height: this.height, data: this.data });
  }
}

/** What the page shows, DOM included, in device pixels. */
export async function screenshot(page: Page, options?: PageScreenshotOptions): Promise<Picture> {
  // Hiding the caret, which is the default, injects a style that the page's policy refuses.
  return Picture.fromPng(await page.screenshot({ caret: "initial", ...options }));
}
