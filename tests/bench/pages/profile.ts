import type { Renderer } from "../../../mod.ts";
import { finish } from "./contender.ts";

const FRAMES = 9;

/** Median milliseconds in each pass, found by waiting for the GPU between passes. */
export function profile(renderer: Renderer, gl: WebGL2RenderingContext, frame: () => void): string {
  const times = new Map<string, number[]>();
  let pass: string | undefined, began = 0;
  renderer.profiler = {
    mark(next) {
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
      finish(gl);
      if (pass) times.set(pass, [...times.get(pass) ?? [], performance.now() - began]);
      pass = next;
      began = performance.now();
    },
  };
  for (let run = 0; run < FRAMES; run++) pass = "Script", began = performance.now(), frame();
  renderer.profiler = undefined;
  return [...times].map(([name, ms]) =>
    `${name} ${ms.sort((a, b) => a - b)[FRAMES >> 1].toFixed(1)}`
  ).join(", ");
}
