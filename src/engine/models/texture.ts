import type { Gltf } from "./schema.ts";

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
const NEAREST = 9728, REPEAT = 10497, CLAMP_TO_EDGE = 33071, MIRRORED_REPEAT = 33648;

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

export async function texelsOf(
  bytes: Uint8Array<ArrayBuffer>,
  decode: TextureDecoder,
): Promise<Texels> {
  const type = bytes[0] === 0x89 ? "image/png" : bytes[0] === 0xff ? "image/jpeg" : undefined;
  if (!type) {
    throw new Error(`a texture is neither PNG nor JPEG; export with "Images" set to Automatic`);
  }
  const side = longerSide(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  if (side > MAX_TEXTURE_SIDE) {
    throw new Error(`a texture has a side of ${side} pixels; the limit is ${MAX_TEXTURE_SIDE}`);
  }
  const damaged = new Error(`a texture (${type}) is damaged; export it again`);
  if (side === 0) throw damaged;
  return await decode(bytes, type).catch(() => Promise.reject(damaged));
}

/** From the header, so that a huge picture is refused before it is decoded. 0 if there is none. */
function longerSide(file: DataView): number {
  if (file.byteLength < 24) return 0;
  if (file.getUint8(0) === 0x89) return Math.max(file.getUint32(16), file.getUint32(20));
  // A JPEG is a chain of segments. Markers C0 to C2 start the frame, and give its size.
  for (let at = 2; at + 9 <= file.byteLength; at += 2 + file.getUint16(at + 2)) {
    const marker = file.getUint16(at);
    if (marker >= 0xffc0 && marker <= 0xffc2) {
      return Math.max(file.getUint16(at + 5), file.getUint16(at + 7));
    }
  }
  return 0;
}

export function samplerOf(
  { width, height, rgba }: Texels,
  { magFilter, wrapS = REPEAT, wrapT = REPEAT }: Gltf["samplers"][number] = {},
): Sampler {
  const isNearest = magFilter === NEAREST;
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
