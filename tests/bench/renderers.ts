import { type Browser, launchBrowser } from "../../src/tools/browser/mod.ts";
import { startDisplay, xvfb } from "../browser/game/display.ts";

/** The renderer that was asked for cannot be had on this machine. */
export class Unavailable extends Error {}

/** A browser, and the name of what it draws with. Disposing of it closes all that it started. */
export interface Running extends AsyncDisposable {
  readonly browser: Browser;
  readonly renderer: string;
}

const LLVMPIPE_NEEDS = "--llvmpipe needs Linux with Xvfb, Mesa and an installed Chromium. " +
  "On Debian: apt-get install xvfb libgl1-mesa-dri chromium";

/** Starts a browser on one renderer. `gpu` falls back to SwiftShader where there is none. */
export async function launchOn(wanted: "gpu" | "swiftshader" | "llvmpipe"): Promise<Running> {
  await using started = new AsyncDisposableStack();
  const mesa = wanted === "llvmpipe";
  if (mesa) {
    if (!xvfb) throw new Unavailable(`Xvfb is not on PATH. ${LLVMPIPE_NEEDS}`);
    // The browser inherits these. It reaches Mesa through an X display, even when headless.
    Deno.env.set("DISPLAY", started.use(await startDisplay()).name);
    Deno.env.set("LIBGL_ALWAYS_SOFTWARE", "1");
    Deno.env.set("GALLIUM_DRIVER", "llvmpipe");
  }
  const browser = started.use(
    await launchBrowser({ gpu: wanted !== "swiftshader", args: mesa ? ["--use-angle=gl"] : [] }),
  );
  const renderer = await rendererOf(browser);
  if (mesa && !renderer.includes("llvmpipe")) {
    throw new Unavailable(`The browser draws with ${renderer}. ${LLVMPIPE_NEEDS}`);
  }
  const kept = started.move();
  return { browser, renderer, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

async function rendererOf(browser: Browser): Promise<string> {
  await using page = await browser.newPage();
  return await page.evaluate(() => {
    const gl = document.createElement("canvas").getContext("webgl2");
    const info = gl?.getExtension("WEBGL_debug_renderer_info");
    return gl?.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) ?? "no WebGL2";
  });
}
