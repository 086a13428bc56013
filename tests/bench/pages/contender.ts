/** What a benchmark page offers, as `globalThis.contender`. */
export interface Contender {
  /** Milliseconds for each of so many runs, back to back. */
  time(runs: number): number[];
  /** Anything else worth printing. */
  facts(): Record<string, number | string>;
}

export function enter(contender: Contender) {
  Object.assign(globalThis, { contender });
}

export function timeEach(runs: number, run: () => void): number[] {
  return Array.from({ length: runs }, () => {
    const began = performance.now();
    run();
    return performance.now() - began;
  });
}

const pixel = new Uint8Array(4);

/** Reading one pixel waits for the GPU, so a frame's time includes the GPU's work. */
export function finish(gl: WebGLRenderingContext | WebGL2RenderingContext) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** Enters a renderer whose `draw` moves the scene to a frame and draws it. */
export function enterRenderer(
  gl: WebGLRenderingContext | WebGL2RenderingContext,
  draw: (frame: number) => void,
  facts: Contender["facts"] = () => ({}),
) {
  let frame = 0;
  const info = gl.getExtension("WEBGL_debug_renderer_info");
  const gpu = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  Object.assign(globalThis, { drawFrame: draw });
  enter({
    time: (runs) => timeEach(runs, () => (draw(++frame), finish(gl))),
    facts: () => ({ gpu, ...facts() }),
  });
}
