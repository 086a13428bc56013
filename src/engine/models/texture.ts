import { ImageUtils, type Texture, TextureInfo } from "@gltf-transform/core";

/** A decoded picture, row by row from the top. */
export interface Texels {
  readonly width: number;
  readonly height: number;
  readonly rgba: ArrayLike<number>;
}

/** Decodes a PNG or JPEG, which browsers and Deno do in different ways. */
export type TextureDecoder = (bytes: Uint8Array<ArrayBuffer>, type: string) => Promise<Texels>;

/** Multiplies `colour`, linear RGBA, by a texture at a point. */
export type Sampler = (u: number, v: number, colour: Float32Array) => void;

const MAX_TEXTURE_SIDE = 4096;
const { CLAMP_TO_EDGE, MIRRORED_REPEAT } = TextureInfo.WrapMode;

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

export async function texelsOf(texture: Texture, decode: TextureDecoder): Promise<Texels> {
  const bytes = new Uint8Array(texture.getImage() ?? []);
  const type = ImageUtils.getMimeType(bytes);
  if (type !== "image/png" && type !== "image/jpeg") {
    throw new Error(`a texture is neither PNG nor JPEG; export with "Images" set to Automatic`);
  }
  const damaged = () => new Error(`a texture (${type}) is damaged; export the model again`);
  let side: number;
  try {
    side = Math.max(...ImageUtils.getSize(bytes, type) ?? []);
  } catch {
    throw damaged();
  }
  if (side > MAX_TEXTURE_SIDE) {
    throw new Error(`a texture has a side of ${side} pixels; the limit is ${MAX_TEXTURE_SIDE}`);
  }
  return await decode(bytes, type).catch(() => Promise.reject(damaged()));
}

export function samplerOf({ width, height, rgba }: Texels, info: TextureInfo): Sampler {
  const isNearest = info.getMagFilter() === TextureInfo.MagFilter.NEAREST;
  const wrapS = info.getWrapS(), wrapT = info.getWrapT();
  const at = (x: number, y: number) => (wrap(y, height, wrapT) * width + wrap(x, width, wrapS)) * 4;
  const read = (texel: number, channel: number) =>
    channel === 3 ? rgba[texel + 3] / 255 : LINEAR[rgba[texel + channel]];
  return (u, v, colour) => {
    const x = isNearest ? Math.floor(u * width) : u * width - 0.5;
    const y = isNearest ? Math.floor(v * height) : v * height - 0.5;
    const left = Math.floor(x), top = Math.floor(y), across = x - left, down = y - top;
    const a = at(left, top),
      b = at(left + 1, top),
      c = at(left, top + 1),
      d = at(left + 1, top + 1);
    for (let channel = 0; channel < 4; channel++) {
      const upper = read(a, channel) * (1 - across) + read(b, channel) * across;
      const lower = read(c, channel) * (1 - across) + read(d, channel) * across;
      colour[channel] *= upper * (1 - down) + lower * down;
    }
  };
}

function wrap(texel: number, size: number, mode: number): number {
  if (mode === CLAMP_TO_EDGE) return Math.max(0, Math.min(size - 1, texel));
  const period = mode === MIRRORED_REPEAT ? size * 2 : size;
  const within = (texel % period + period) % period;
  return within < size ? within : period - 1 - within;
}
