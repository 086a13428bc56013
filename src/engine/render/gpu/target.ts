/** A clamped texture of fixed size and format, left bound. */
export function createTexture(
  gl: WebGL2RenderingContext,
  format: GLenum,
  width: number,
  height: number,
  filter: GLenum,
): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** A framebuffer and its textures, which take no memory until it is given a size. */
export class Target {
  readonly framebuffer: WebGLFramebuffer;
  readonly textures: WebGLTexture[] = [];
  width = 0;
  height = 0;

  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly formats: readonly GLenum[],
    readonly filter: GLenum = gl.LINEAR,
  ) {
    this.framebuffer = gl.createFramebuffer();
  }

  /** Draws into it from now on, at this size. A new size loses what it held. */
  bind(width: number, height: number): void {
    const { gl } = this;
    width = Math.max(1, Math.round(width));
    height = Math.max(1, Math.round(height));
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.viewport(0, 0, width, height);
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    gl.drawBuffers(this.formats.map((format, index) => {
      const attachment = gl.COLOR_ATTACHMENT0 + index;
      gl.deleteTexture(this.textures[index] ?? null);
      this.textures[index] = createTexture(gl, format, width, height, this.filter);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, this.textures[index], 0);
      return attachment;
    }));
  }

  /** Binds it for a draw that writes every pixel, so a tiled GPU need not load what it held. */
  overwrite(width: number, height: number): void {
    const { gl } = this;
    this.bind(width, height);
    gl.invalidateFramebuffer(
      gl.FRAMEBUFFER,
      this.formats.map((_, at) => gl.COLOR_ATTACHMENT0 + at),
    );
  }

  dispose(): void {
    this.gl.deleteFramebuffer(this.framebuffer);
    for (const texture of this.textures) this.gl.deleteTexture(texture);
  }
}
