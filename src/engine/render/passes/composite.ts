import type { RenderSettings } from "../settings.ts";
import type { Device } from "../gpu/device.ts";
import type { Program } from "../gpu/programs.ts";
import { Target } from "../gpu/target.ts";

const VARIANTS = [[], ["BLOOM"]];

/** Produces the lit picture on the canvas, and leaves the canvas bound. */
export class CompositePass {
  readonly #reduced: Target;
  readonly #programs: readonly Program[];
  readonly #size = new Float32Array(2);

  constructor(readonly device: Device) {
    const { gl, programs } = device;
    this.#reduced = new Target(gl, [gl.RGBA8]);
    this.#programs = VARIANTS.map((on) => programs.get("screen.vert", ["composite.frag"], ...on));
  }

  draw(settings: RenderSettings, { width, height }: Target): void {
    const { device } = this, { gl } = device;
    const { drawingBufferWidth: fullWidth, drawingBufferHeight: fullHeight } = gl;
    // Below full size it shades the small picture and stretches that, the cheapest way up.
    const stretched = width !== fullWidth || height !== fullHeight;
    if (stretched) this.#reduced.bind(width, height);
    else this.#bindCanvas();
    this.#size[0] = width;
    this.#size[1] = height;
    device.uniforms.size = this.#size;
    device.blend("replace");
    device.drawScreen(this.#programFor(settings));
    if (!stretched) return;
    this.#bindCanvas();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#reduced.framebuffer);
    // deno-fmt-ignore
    gl.blitFramebuffer(0, 0, width, height, 0, 0, fullWidth, fullHeight, gl.COLOR_BUFFER_BIT, gl.LINEAR);
    this.#bindCanvas();
  }

  #programFor({ view, bloom }: RenderSettings): Program {
    if (view === "lit") return this.#programs[Number(bloom)];
    return this.device.programs.get("screen.vert", ["inspect.frag"], view.toUpperCase());
  }

  #bindCanvas(): void {
    const { gl } = this.device;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  }
}
