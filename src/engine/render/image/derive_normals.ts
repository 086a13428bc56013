import type { SpritePixels } from "./sprite_image.ts";

/** The silhouette's bevel is this share of the image's shorter side, within limits in world units. */
const BEVEL_SHARE = 0.09, MIN_BEVEL = 1, MAX_BEVEL = 4;
/** World units by which white stands above black. */
const PAINT_DEPTH = 5;

/**
 * Guesses relief from a picture: the silhouette is bevelled, and lighter paint stands higher.
 * Returns four bytes a pixel, the first two being the normal's X and Y about 128.
 */
export function deriveNormals(pixels: SpritePixels): Uint8Array {
  const { pixelWidth: width, pixelHeight: height, albedo, relief = 1 } = pixels;
  const density = width / pixels.width;
  const coverage = new Float32Array(width * height), heights = new Float32Array(width * height);
  let opaque = true;
  for (let i = 0; i < heights.length; i++) {
    const r = albedo[i * 4], g = albedo[i * 4 + 1], b = albedo[i * 4 + 2];
    coverage[i] = albedo[i * 4 + 3] / 255;
    heights[i] = (0.3 * r + 0.59 * g + 0.11 * b) / 255 * coverage[i] * PAINT_DEPTH;
    opaque &&= coverage[i] === 1;
  }
  if (!opaque) {
    const shorter = Math.min(pixels.width, pixels.height);
    const bevel = Math.min(MAX_BEVEL, Math.max(MIN_BEVEL, shorter * BEVEL_SHARE));
    blur(coverage, width, height, Math.max(1, Math.round(bevel * density / 1.5)));
    for (let i = 0; i < heights.length; i++) heights[i] += coverage[i] * bevel * 3;
  }

  // An image with no silhouette is a floor: it wraps, so that it tiles without a seam.
  const step = (at: number, size: number): number =>
    opaque ? (at + size) % size : Math.max(0, Math.min(size - 1, at));
  const surface = new Uint8Array(albedo.length), scale = relief * density / 2;
  for (let y = 0; y < height; y++) {
    const row = y * width, above = step(y - 1, height) * width, below = step(y + 1, height) * width;
    for (let x = 0; x < width; x++) {
      const nx = (heights[row + step(x - 1, width)] - heights[row + step(x + 1, width)]) * scale;
      const ny = (heights[above + x] - heights[below + x]) * scale;
      const toByte = 127 / Math.sqrt(nx * nx + ny * ny + 1);
      surface[(row + x) * 4] = 128.5 + nx * toByte;
      surface[(row + x) * 4 + 1] = 128.5 + ny * toByte;
    }
  }
  return surface;
}

/** Two box blurs on each axis, which is close to a Gaussian. Edges are clamped. */
function blur(values: Float32Array, width: number, height: number, radius: number): void {
  const scratch = new Float32Array(values.length);
  for (let pass = 0; pass < 2; pass++) {
    blurRowsAndTranspose(values, scratch, width, height, radius);
    blurRowsAndTranspose(scratch, values, height, width, radius);
  }
}

function blurRowsAndTranspose(
  from: Float32Array,
  to: Float32Array,
  width: number,
  height: number,
  radius: number,
): void {
  for (let y = 0; y < height; y++) {
    const first = y * width, last = first + width - 1;
    let sum = from[first] * radius;
    for (let x = 0; x <= radius; x++) sum += from[Math.min(first + x, last)];
    for (let x = 0; x < width; x++) {
      to[x * height + y] = sum / (2 * radius + 1);
      sum += from[Math.min(first + x + radius + 1, last)] -
        from[Math.max(first + x - radius, first)];
    }
  }
}
