import {
  type Atlas,
  MIP_LEVELS,
  paddedSize,
  PADDING,
  PAGE_SIZE,
  type Slot,
} from "../extract/atlas.ts";

/** The GPU's copy of the atlas: one array texture of albedo and one of surface detail. */
export class AtlasTextures {
  albedo: WebGLTexture | null = null;
  surface: WebGLTexture | null = null;
  #pages = 0;
  #slots: readonly Slot[] = [];
  #uploaded = 0;

  constructor(readonly gl: WebGL2RenderingContext) {}

  update({ pages, slots }: Atlas): void {
    if (pages !== this.#pages || slots !== this.#slots) {
      this.#pages = pages;
      this.#slots = slots;
      this.#uploaded = 0;
      this.albedo = this.#reallocate(this.albedo);
      this.surface = this.#reallocate(this.surface);
    }
    while (this.#uploaded < slots.length) {
      const slot = slots[this.#uploaded++];
      this.#upload(this.albedo, slot, slot.image.albedo);
      this.#upload(this.surface, slot, slot.image.surface);
    }
  }

  #reallocate(old: WebGLTexture | null): WebGLTexture | null {
    const { gl } = this;
    gl.deleteTexture(old);
    if (this.#pages === 0) return null;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, texture);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, MIP_LEVELS, gl.RGBA8, PAGE_SIZE, PAGE_SIZE, this.#pages);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_NEAREST);
    return texture;
  }

  /** Mips are made here, for this image alone: `generateMipmap` would redo every page. */
  #upload(texture: WebGLTexture | null, { image, page, x, y }: Slot, bytes: Uint8Array): void {
    const { gl } = this;
    let width = paddedSize(image.pixelWidth), height = paddedSize(image.pixelHeight);
    let pixels = extrude(bytes, image.pixelWidth, image.pixelHeight);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, texture);
    for (let level = 0; level < MIP_LEVELS; level++) {
      if (level > 0) pixels = halve(pixels, width >>= 1, height >>= 1);
      const left = (x - PADDING) >> level, top = (y - PADDING) >> level;
      const data = new Uint8Array(pixels.buffer);
      // deno-fmt-ignore
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, level, left, top, page, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, data);
    }
  }
}

/** Pads an image by repeating its border, so that filtering never reaches a neighbour. */
function extrude(bytes: Uint8Array, width: number, height: number): Uint32Array {
  const source = new Uint32Array(bytes.buffer), stride = paddedSize(width);
  const padded = new Uint32Array(stride * paddedSize(height));
  for (let y = 0, to = 0; to < padded.length; y++, to += stride) {
    const from = Math.max(0, Math.min(height - 1, y - PADDING)) * width;
    padded.fill(source[from], to, to + PADDING);
    padded.set(source.subarray(from, from + width), to + PADDING);
    padded.fill(source[from + width - 1], to + PADDING + width, to + stride);
  }
  return padded;
}

/** Averages 2×2 blocks into an image of the given size, two channels at a time. */
function halve(source: Uint32Array, width: number, height: number): Uint32Array {
  const halved = new Uint32Array(width * height), LANES = 0x00ff00ff, ROUND = 0x00020002;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * width * 4 + x * 2;
      const a = source[at], b = source[at + 1];
      const c = source[at + width * 2], d = source[at + width * 2 + 1];
      const even = (a & LANES) + (b & LANES) + (c & LANES) + (d & LANES) + ROUND;
      const odd = (a >> 8 & LANES) + (b >> 8 & LANES) + (c >> 8 & LANES) + (d >> 8 & LANES) + ROUND;
      halved[y * width + x] = (even >> 2 & LANES) | (odd >> 2 & LANES) << 8;
    }
  }
  return halved;
}
