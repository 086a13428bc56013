import { deriveNormals } from "./derive_normals.ts";

/** How an image is magnified: smoothly, or as hard pixels. */
export type Sampler = "linear" | "nearest";

/** The pixels of a {@linkcode SpriteImage}, row by row from the top. */
export interface SpritePixels {
  /** World units. */
  readonly width: number;
  /** World units. */
  readonly height: number;
  /** Pixels across. */
  readonly pixelWidth: number;
  /** Pixels down. */
  readonly pixelHeight: number;
  /** RGBA, not premultiplied. */
  readonly albedo: Uint8Array | Uint8ClampedArray;
  /** An RGBA normal map with green pointing up. Without one, normals come from the shape. */
  readonly normals?: Uint8Array | Uint8ClampedArray;
  /** One byte a pixel: how much of the albedo shines by itself. */
  readonly emission?: Uint8Array | Uint8ClampedArray;
  /** Scales derived normals; 0 is flat. The default is 1. */
  readonly relief?: number;
  /** The default is `linear`. */
  readonly sampler?: Sampler;
}

/** Larger images do not fit an atlas page with their padding. */
export const MAX_IMAGE_PIXELS = 2032;

/** A picture with its relief and emission. It stays in memory so the GPU's copy can be rebuilt. */
export class SpriteImage {
  /** World units. */
  readonly width: number;
  /** World units. */
  readonly height: number;
  /** Pixels across. */
  readonly pixelWidth: number;
  /** Pixels down. */
  readonly pixelHeight: number;
  /** RGBA, premultiplied. */
  readonly albedo: Uint8Array;
  /** Four bytes a pixel: the normal's X and Y (down) about 128, emission, and one unused. */
  readonly surface: Uint8Array;
  /** How it is magnified. */
  readonly sampler: Sampler;

  /** Throws if the buffers do not match the size. */
  constructor(pixels: SpritePixels) {
    assertConsistent(pixels);
    const { albedo, normals, emission } = pixels;
    this.width = pixels.width;
    this.height = pixels.height;
    this.pixelWidth = pixels.pixelWidth;
    this.pixelHeight = pixels.pixelHeight;
    this.sampler = pixels.sampler ?? "linear";
    this.albedo = new Uint8Array(albedo.length);
    this.surface = normals ? new Uint8Array(albedo.length) : deriveNormals(pixels);
    for (let at = 0; at < albedo.length; at += 4) {
      const alpha = this.albedo[at + 3] = albedo[at + 3];
      for (let i = at; i < at + 3; i++) this.albedo[i] = (albedo[i] * alpha + 127) / 255;
      if (emission) this.surface[at + 2] = emission[at / 4];
      if (!normals) continue;
      const blank = normals[at + 3] === 0;
      this.surface[at] = blank ? 128 : normals[at];
      this.surface[at + 1] = blank ? 128 : Math.min(255, 256 - normals[at + 1]);
    }
  }
}

function assertConsistent(pixels: SpritePixels): void {
  const { pixelWidth, pixelHeight, albedo, normals, emission } = pixels;
  const size = `${pixelWidth}×${pixelHeight} pixels`, count = pixelWidth * pixelHeight;
  if (!(count > 0) || Math.max(pixelWidth, pixelHeight) > MAX_IMAGE_PIXELS) {
    throw new RangeError(`The image is ${size}; each side must be 1 to ${MAX_IMAGE_PIXELS}`);
  }
  const buffers = [["albedo", albedo, 4], ["normals", normals, 4], [
    "emission",
    emission,
    1,
  ]] as const;
  for (const [name, bytes, stride] of buffers) {
    if (!bytes || bytes.length === count * stride) continue;
    throw new RangeError(`${size} need ${count * stride} bytes of ${name}, not ${bytes.length}`);
  }
}
