import type { Work } from "./work.ts";

/** What a benchmark page offers, as `globalThis.contender`. */
export interface Contender {
  /** Milliseconds for each of so many runs, back to back. */
  time(runs: number): number[];
  /** Mean milliseconds a frame, when so many frames are each shown on the page. */
  play?(frames: number): Promise<number>;
  /** Anything else worth printing. */
  facts(): Record<string, number | string>;
  /** The mean work of a frame. Only our own pages count it. */
  work?(): Work | undefined;
}

type Context = WebGLRenderingContext | WebGL2RenderingContext;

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
export function finish(gl: Context) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** Frames that are played first, untimed, while the browser's queue of frames fills. */
const LEAD_IN_FRAMES = 5;

/** Plays as a game does, so that laying out, painting and compositing the page count too. */
export async function play(gl: Context, frames: number, draw: () => void): Promise<number> {
  let began = 0;
  for (let frame = -LEAD_IN_FRAMES; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    draw();
    // The GPU is waited for at both ends, so that the time holds the work of these frames exactly.
    if (frame === 0 || frame === frames) finish(gl);
    if (frame === 0) began = performance.now();
  }
  return (performance.now() - began) / frames;
}

/** Enters a renderer whose `draw` moves the scene to a frame and draws it. */
export function enterRenderer(
  gl: Context,
  draw: (frame: number) => void,
  extras: Partial<Contender> = {},
) {
  let frame = 0;
  Object.assign(globalThis, { drawFrame: draw });
  enter({
    time: (runs) => timeEach(runs, () => (draw(++frame), finish(gl))),
    play: (frames) => play(gl, frames, () => draw(++frame)),
    facts: () => ({}),
    ...extras,
  });
}
