import type { Sight } from "./sight.ts";
import type { Cutout } from "./template.ts";

/** The ten digits as they look in one place of a label. */
export class DigitReader {
  /** From a label's emblem, the pixels in which the digits differ. */
  readonly #offsets: number[] = [];
  readonly #levels: number[][];

  /** Learns from ten labels that differ in that digit alone, each given by the pixel of its emblem. */
  constructor({ luminance, width }: Cutout, emblems: readonly number[], reach: number) {
    for (let dy = -reach; dy <= reach; dy++) {
      for (let offset = dy * width; offset <= dy * width + 6 * reach; offset++) {
        const levels = emblems.map((at) => luminance[at + offset]);
        if (Math.max(...levels) - Math.min(...levels) > 0.3) this.#offsets.push(offset);
      }
    }
    if (this.#offsets.length === 0) throw new Error("The digits in the legend all look alike.");
    this.#levels = emblems.map((at) => this.#offsets.map((offset) => luminance[at + offset]));
  }

  /** The digit that the label whose emblem is at a pixel looks most like. */
  read({ luminance }: Sight, emblem: number): number {
    const errors = this.#levels.map((levels) =>
      levels.reduce((sum, level, i) => sum + (luminance[emblem + this.#offsets[i]] - level) ** 2, 0)
    );
    return errors.indexOf(Math.min(...errors));
  }
}
