import { createTexture } from "./target.ts";

/** The GPU's copy of rows of RGBA texels that the CPU owns. It grows to fit, and never shrinks. */
export class DataTexture {
  #texture: WebGLTexture | null = null;
  #capacity = 0;
  #version = -1;
  #uploaded = 0;

  constructor(readonly gl: WebGL2RenderingContext, readonly width: number) {}

  /** The texture as it was last uploaded. */
  get texture(): WebGLTexture | null {
    return this.#texture;
  }

  /** Uploads the first texels, unless this version of them is there already. */
  update(data: Float32Array | Uint8Array, texels: number, version: number): WebGLTexture | null {
    const { gl, width } = this, isFloat = data instanceof Float32Array;
    if (version === this.#version && texels <= this.#uploaded) return this.#texture;
    this.#version = version;
    this.#uploaded = texels;
    const rows = Math.ceil(texels / width);
    if (rows > this.#capacity) {
      gl.deleteTexture(this.#texture);
      this.#capacity = 2 ** Math.ceil(Math.log2(rows));
      const format = isFloat ? gl.RGBA32F : gl.RGBA8;
      this.#texture = createTexture(gl, format, width, this.#capacity, gl.NEAREST);
    }
    gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    const type = isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, Math.min(texels, width), rows, gl.RGBA, type, data);
    return this.#texture;
  }
}
