import type { Frame, Overlay } from "./extract/frame.ts";
import { Device } from "./gpu/device.ts";
import type { Program } from "./gpu/programs.ts";
import type { Shaders } from "./gpu/shaders.ts";
import { BloomPass } from "./passes/bloom.ts";
import { CompositePass } from "./passes/composite.ts";
import { GBufferPass } from "./passes/gbuffer.ts";
import { LightPass } from "./passes/light.ts";

/** Told where passes start, so that it can time them. */
export interface PassProfiler {
  /** A pass starts, ending the one before; `undefined` ends the frame. */
  mark(pass: string | undefined, drawCallsSoFar: number): void;
}

/** Every GPU object there is. After a lost context the renderer simply builds another. */
export class Pipeline {
  readonly device: Device;
  readonly #gbuffer: GBufferPass;
  readonly #light: LightPass;
  readonly #bloom: BloomPass;
  readonly #composite: CompositePass;
  readonly #overlays = new Map<Overlay, Program>();
  readonly #view = new Float32Array(4);
  /** The version of the frame that is on the canvas. */
  drawnVersion = -1;

  constructor(gl: WebGL2RenderingContext, shaders: Shaders) {
    this.device = new Device(gl, shaders);
    this.#gbuffer = new GBufferPass(this.device);
    this.#light = new LightPass(this.device);
    this.#bloom = new BloomPass(this.device);
    this.#composite = new CompositePass(this.device);
  }

  /** Makes the next frame be drawn, and drawn whole. */
  invalidate(): void {
    this.drawnVersion = -1;
    this.#gbuffer.invalidate();
  }

  draw(frame: Frame, profiler: PassProfiler | undefined): void {
    const { device } = this, { settings } = frame, gbuffer = this.#gbuffer.target;
    device.drawCalls = 0;
    this.#setFrameUniforms(frame);
    profiler?.mark("G-buffer", device.drawCalls);
    this.#gbuffer.draw(frame);
    profiler?.mark("Lights", device.drawCalls);
    this.#light.draw(frame, gbuffer);
    if (settings.bloom && settings.view === "lit") {
      profiler?.mark("Bloom", device.drawCalls);
      this.#bloom.draw(gbuffer);
    }
    profiler?.mark("Composite", device.drawCalls);
    this.#composite.draw(settings, gbuffer);
    profiler?.mark("Signals", device.drawCalls);
    for (const overlay of frame.overlays) this.#drawOverlay(overlay, settings.view === "lit");
    profiler?.mark(undefined, device.drawCalls);
    this.drawnVersion = frame.version;
  }

  #setFrameUniforms({ viewport, camera, settings }: Frame): void {
    const { uniforms } = this.device, view = this.#view;
    view[0] = viewport.left;
    view[1] = viewport.top;
    view[2] = viewport.width / viewport.zoom;
    view[3] = viewport.height / viewport.zoom;
    uniforms.view = view;
    uniforms.zoom = viewport.zoom;
    uniforms.pixelRatio = viewport.pixelRatio;
    uniforms.exposure = camera.exposure * settings.brightness;
    uniforms.haze = camera.haze;
  }

  #drawOverlay(overlay: Overlay, shown: boolean): void {
    const { device } = this, { vertex, fragment, records } = overlay;
    const program = this.#overlays.get(overlay) ??
      device.programs.get(vertex, [fragment]);
    this.#overlays.set(overlay, program);
    if (!shown) return;
    device.blend("over");
    device.drawRecords(program, records);
  }
}
