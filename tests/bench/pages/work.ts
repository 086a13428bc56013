import { PixelCounter } from "./pixel_counter.ts";
import { UPLOADS } from "./uploads.ts";
import { wrap } from "./wrap.ts";

/** What a frame asks of the GPU. Unlike its time, this is the same on every machine. */
export interface Work {
  /** Runs of draws, clears and blits into one render target. */
  passes: number;
  drawCalls: number;
  /** Fragments rasterised by the draw calls. */
  pixelsShaded: number;
  /** Pixels written by blits and by copies into textures. */
  pixelsCopied: number;
  bytesUploaded: number;
}

const DRAWS = [
  "drawArrays",
  "drawArraysInstanced",
  "drawElements",
  "drawElementsInstanced",
  "drawRangeElements",
] as const;
const CLEARS = ["clear", "clearBufferfi", "clearBufferfv", "clearBufferiv", "clearBufferuiv"];
const ATTACHES = ["framebufferRenderbuffer", "framebufferTexture2D", "framebufferTextureLayer"];

/** The mean work of some calls of `frame`, seen from outside: `gl` is wrapped while they run. */
export function countWork(gl: WebGL2RenderingContext, frames: number, frame: () => void): Work {
  const work = { passes: 0, drawCalls: 0, pixelsShaded: 0, pixelsCopied: 0, bytesUploaded: 0 };
  const pixels = new PixelCounter(gl), unwraps: (() => void)[] = [];
  /** What was last written to. Null is the canvas. */
  let target: WebGLFramebuffer | null | undefined;
  /** Set while a call is being counted, since counting makes calls of its own. */
  let counting = false;

  function on(method: string, count: (args: number[]) => void) {
    unwraps.push(wrap(gl, method, (...args: number[]) => {
      if (counting) return;
      counting = true;
      count(args);
      counting = false;
    }));
  }
  function noteWrite() {
    const bound = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    if (bound !== target) work.passes++;
    target = bound;
  }

  for (const method of DRAWS) {
    on(method, (args) => {
      noteWrite();
      work.drawCalls++;
      pixels.add(() => Reflect.apply(gl[method], gl, args));
    });
  }
  for (const method of CLEARS) on(method, noteWrite);
  for (const method of ATTACHES) {
    on(method, ([binding]) => {
      const drawn = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
      if (binding !== gl.READ_FRAMEBUFFER && drawn === target) target = undefined;
    });
  }
  on("blitFramebuffer", ([, , , , left, bottom, right, top]) => {
    noteWrite();
    work.pixelsCopied += Math.abs((right - left) * (top - bottom));
  });
  for (const method of ["copyTexSubImage2D", "copyTexSubImage3D"]) {
    on(method, (args) => work.pixelsCopied += args.at(-2)! * args.at(-1)!);
  }
  for (const [method, bytesOf] of Object.entries(UPLOADS)) {
    on(method, (args) => work.bytesUploaded += bytesOf(args));
  }

  try {
    for (let done = 0; done < frames; done++) target = undefined, frame();
  } finally {
    for (const unwrap of unwraps) unwrap();
  }
  work.pixelsShaded = pixels.finish();
  for (const name of Object.keys(work) as (keyof Work)[]) work[name] /= frames;
  return work;
}
