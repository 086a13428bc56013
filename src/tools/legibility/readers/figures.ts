import type { PixelPoint, Sight } from "./sight.ts";
import type { Cutout } from "./template.ts";

/** A figure's pixels are compared at about this many points. */
const SAMPLES = 180;
/** Figures rock as they walk and lunge as they strike, by up to about this many radians. */
const LEANS = [-0.2, -0.1, 0, 0.1, 0.2];
/** A figure is there if the picture's light and dark follow its own this closely. */
const LEAST_CORRELATION = 0.58;
const SEARCH_PIXELS = 6;
/** Only what is above this, times its scale, is compared, since the figure in front hides the feet. */
const FEET_PIXELS = 5;

/** The light and dark of one figure, facing and leaning each way. */
export class FigureTemplate {
  /** For each pose, offsets from its feet. */
  readonly #poses: number[][];
  /** The lightness at each, with a mean of 0 and a length of 1. */
  readonly #levels: number[];

  /** Learns from a specimen whose feet are at a point, and that is at most `reach` pixels tall. */
  constructor({ luminance, width }: Cutout, feet: PixelPoint, reach: number, scale: number) {
    const all: (PixelPoint & { level: number })[] = [];
    for (let y = -reach; y <= -FEET_PIXELS * scale; y++) {
      for (let x = -reach; x <= reach; x++) {
        const level = luminance[Math.floor(feet.y + y) * width + Math.floor(feet.x + x)];
        if (level >= 0) all.push({ x, y, level: Math.sqrt(level) });
      }
    }
    const points = Array.from(
      { length: SAMPLES },
      (_, i) => all[Math.floor((i + 0.5) / SAMPLES * all.length)],
    );
    const mean = points.reduce((sum, { level }) => sum + level, 0) / SAMPLES;
    const length = Math.hypot(...points.map(({ level }) => level - mean));
    this.#levels = points.map(({ level }) => (level - mean) / length);
    this.#poses = [1, -1].flatMap((facing) =>
      LEANS.map((lean) =>
        points.map(({ x, y }) => {
          const cos = Math.cos(lean), sin = Math.sin(lean);
          return Math.round(facing * x * sin + y * cos) * width +
            Math.round(facing * x * cos - y * sin);
        })
      )
    );
  }

  /** Whether this figure stands with its feet near a point. */
  isAt({ luminance, width }: Sight, feet: PixelPoint): boolean {
    for (let dy = -SEARCH_PIXELS; dy <= SEARCH_PIXELS; dy++) {
      for (let dx = -SEARCH_PIXELS; dx <= SEARCH_PIXELS; dx++) {
        const origin = Math.floor(feet.y + dy) * width + Math.floor(feet.x + dx);
        for (const pose of this.#poses) {
          let sum = 0, squares = 0, product = 0;
          for (let i = 0; i < SAMPLES; i++) {
            const level = Math.sqrt(luminance[origin + pose[i]]);
            sum += level;
            squares += level * level;
            product += level * this.#levels[i];
          }
          if (product > LEAST_CORRELATION * Math.sqrt(squares - sum * sum / SAMPLES) + 1e-3) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
