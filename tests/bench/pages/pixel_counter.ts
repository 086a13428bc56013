import { CountingProgram } from "./counting_program.ts";

interface Tally {
  readonly framebuffer: WebGLFramebuffer;
  readonly renderbuffer: WebGLRenderbuffer;
  readonly width: number;
  readonly height: number;
}

/**
 * Counts the fragments that draw calls rasterise. WebGL's queries say only whether there were any,
 * so each call is made again with a shader that adds 1 to a float target, which is then summed.
 */
export class PixelCounter {
  readonly #programs = new Map<WebGLProgram, CountingProgram>();
  /** One for each size of viewport. */
  readonly #tallies = new Map<string, Tally>();

  constructor(readonly gl: WebGL2RenderingContext) {
    for (const name of ["EXT_color_buffer_float", "EXT_float_blend"]) {
      if (!gl.getExtension(name)) throw new Error(`Counting pixels needs ${name}.`);
    }
  }

  /** Counts what `draw` covers in the context's present state, and leaves that state as it was. */
  add(draw: () => void) {
    const { gl } = this, original = gl.getParameter(gl.CURRENT_PROGRAM), restore = saveState(gl);
    if (!this.#programs.has(original)) {
      this.#programs.set(original, new CountingProgram(gl, original));
    }
    this.#programs.get(original)!.use();
    this.#bindTally();
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ONE);
    gl.colorMask(true, true, true, true);
    draw();
    restore();
  }

  /** The count. Frees everything that counting made. */
  finish(): number {
    const { gl } = this, restore = saveState(gl);
    let total = 0;
    for (const { framebuffer, renderbuffer, width, height } of this.#tallies.values()) {
      const counts = new Float32Array(width * height * 4);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, counts);
      for (let at = 0; at < counts.length; at += 4) total += counts[at];
      gl.deleteFramebuffer(framebuffer);
      gl.deleteRenderbuffer(renderbuffer);
    }
    for (const { program } of this.#programs.values()) gl.deleteProgram(program);
    restore();
    return total;
  }

  #bindTally() {
    const { gl } = this, [x, y, across, down] = gl.getParameter(gl.VIEWPORT);
    const width = x + across, height = y + down, size = `${width}×${height}`;
    const known = this.#tallies.get(size);
    if (known) return gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, known.framebuffer);
    const framebuffer = gl.createFramebuffer(), renderbuffer = gl.createRenderbuffer();
    const { DRAW_FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER } = gl;
    gl.bindRenderbuffer(RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(RENDERBUFFER, gl.R32F, width, height);
    gl.bindFramebuffer(DRAW_FRAMEBUFFER, framebuffer);
    gl.framebufferRenderbuffer(DRAW_FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, renderbuffer);
    this.#tallies.set(size, { framebuffer, renderbuffer, width, height });
  }
}

/** Notes the state that counting changes, and returns a function that puts it back. */
function saveState(gl: WebGL2RenderingContext): () => void {
  const read = (...names: GLenum[]) => names.map((name) => gl.getParameter(name));
  const [program, drawTarget, readTarget, renderbuffer, blending, mask] = read(
    gl.CURRENT_PROGRAM,
    gl.DRAW_FRAMEBUFFER_BINDING,
    gl.READ_FRAMEBUFFER_BINDING,
    gl.RENDERBUFFER_BINDING,
    gl.BLEND,
    gl.COLOR_WRITEMASK,
  );
  const equations = read(gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA);
  const factors = read(gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA);
  return () => {
    gl.useProgram(program);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawTarget);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, readTarget);
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    if (!blending) gl.disable(gl.BLEND);
    gl.blendEquationSeparate(equations[0], equations[1]);
    gl.blendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    gl.colorMask(mask[0], mask[1], mask[2], mask[3]);
  };
}
