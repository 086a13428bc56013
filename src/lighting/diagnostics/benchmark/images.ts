import { smoothstep } from "../../../engine/math/mod.ts";
import { SpriteImage } from "../../../engine/render/mod.ts";

const PIXELS = 64;

/** Brightness and opacity, from 0 to 1, at a point whose coordinates run from -1 to 1. */
type Pattern = (x: number, y: number) => readonly [shade: number, alpha: number];

/** The scene's pictures. They are grey, to be tinted, and made here so that no file is needed. */
export function makeImages(): Record<"slab" | "disc" | "pool", SpriteImage> {
  const inside = (edge: number, distance: number): number => 1 - smoothstep(edge, 1, distance);
  return {
    slab: paint((x, y) => {
      const grain = 0.04 * Math.sin(9 * x + 4 * Math.sin(7 * y));
      return [0.4 + (0.5 + grain) * inside(0.86, Math.max(Math.abs(x), Math.abs(y))), 1];
    }),
    disc: paint((x, y) => [1 - 0.3 * (x * x + y * y), inside(0.92, Math.hypot(x, y))]),
    pool: paint((x, y) => {
      const ripple = Math.sin(8 * x + 3 * Math.sin(6 * y)) * Math.sin(7 * y + 2 * Math.sin(5 * x));
      return [0.7 + 0.3 * ripple, inside(0.8, Math.hypot(x, y) + 0.04 * (1 + ripple))];
    }, true),
  };
}

function paint(pattern: Pattern, glows = false): SpriteImage {
  const albedo = new Uint8ClampedArray(PIXELS * PIXELS * 4);
  const coordinate = (pixel: number): number => (2 * pixel + 1) / PIXELS - 1;
  for (let at = 0; at < PIXELS * PIXELS; at++) {
    const [shade, alpha] = pattern(coordinate(at % PIXELS), coordinate(Math.floor(at / PIXELS)));
    albedo.fill(255 * shade, at * 4, at * 4 + 3)[at * 4 + 3] = 255 * alpha;
  }
  const size = { width: PIXELS, height: PIXELS, pixelWidth: PIXELS, pixelHeight: PIXELS };
  const emission = new Uint8Array(PIXELS * PIXELS).fill(glows ? 255 : 0);
  return new SpriteImage({ ...size, albedo, emission });
}
