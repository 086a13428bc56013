import type { Frame } from "../extract/frame.ts";
import { LightGroups } from "../extract/light_groups.ts";
import { LIGHT_KINDS } from "../extract/light_list.ts";
import { RAYS, STRIPS_A_ROW } from "../extract/shadow_map.ts";
import { DataTexture } from "../gpu/data_texture.ts";
import type { Device } from "../gpu/device.ts";
import type { Program } from "../gpu/programs.ts";
import { Target } from "../gpu/target.ts";

/** What eight-bit targets divide light by; `encoding.glsl` has the same number. */
const BYTE_LIGHT_RANGE = 4;
/** At half size a pixel's centre lies just between four of the G-buffer's. This picks one. */
const NUDGE_PIXELS = 0.25;

/** Produces the light that falls on each pixel: a draw call for each kind, and one for groups. */
export class LightPass {
  readonly #target: Target;
  readonly #shadowMap: DataTexture;
  readonly #programs: readonly Program[];
  readonly #groupProgram: Program;
  readonly #points = new LightGroups();
  readonly #nudge = new Float32Array(2);
  #counting: readonly Program[] | undefined;

  constructor(readonly device: Device) {
    this.#target = new Target(device.gl, [device.lightFormat]);
    this.#shadowMap = new DataTexture(device.gl, RAYS * STRIPS_A_ROW);
    this.#programs = this.#compile();
    this.#groupProgram = device.programs.get("light_group.vert", ["light_group.frag"]);
  }

  draw(frame: Frame, gbuffer: Target): void {
    const { device } = this, { uniforms } = device, target = this.#target;
    const { lights: { batches, shadowMap }, settings: { lightScale, view } } = frame;
    const counting = view === "complexity";
    target.bind(gbuffer.width * lightScale, gbuffer.height * lightScale);
    this.#clearToAmbient(frame, counting ? 0 : device.floatTargets ? 1 : 1 / BYTE_LIGHT_RANGE);

    const texels = Math.max(1, shadowMap.strips) * RAYS;
    uniforms.shadowMap = this.#shadowMap.update(shadowMap.bytes, texels, shadowMap.version);
    this.#nudge[0] = NUDGE_PIXELS / gbuffer.width;
    this.#nudge[1] = NUDGE_PIXELS / gbuffer.height;
    uniforms.nudge = this.#nudge;
    device.blend("add");
    const programs = counting ? this.#counting ??= this.#compile("COMPLEXITY") : this.#programs;
    for (let kind = 0; kind < batches.length; kind++) {
      if (LIGHT_KINDS[kind] === "POINT" && !counting) {
        this.#points.build(batches[kind], frame.viewport);
        device.drawRecords(programs[kind], this.#points.lone);
        device.drawRecords(this.#groupProgram, this.#points.groups);
      } else device.drawRecords(programs[kind], batches[kind]);
    }
    uniforms.light = target.textures[0];
  }

  /** Ambient light is flat, so it is cleared in rather than drawn. */
  #clearToAmbient({ viewport, lights: { ambient, ambients } }: Frame, scale: number): void {
    const { gl } = this.device, { width, height } = this.#target, { data } = ambients;
    const column = (x: number): number => pixelAt(x, viewport.left, viewport.right, width);
    const row = (y: number): number => pixelAt(y, viewport.bottom, viewport.top, height);
    const clear = (rgb: ArrayLike<number>, at: number): void => {
      gl.clearColor(rgb[at] * scale, rgb[at + 1] * scale, rgb[at + 2] * scale, 0);
      gl.clear(gl.COLOR_BUFFER_BIT);
    };
    clear(ambient, 0);
    gl.enable(gl.SCISSOR_TEST);
    for (let at = 0; at < ambients.count * 8; at += 8) {
      const left = column(data[at]), bottom = row(data[at + 3]);
      gl.scissor(left, bottom, column(data[at + 2]) - left, row(data[at + 1]) - bottom);
      clear(data, at + 4);
    }
    gl.disable(gl.SCISSOR_TEST);
  }

  #compile(...defines: string[]): Program[] {
    const { programs } = this.device;
    return LIGHT_KINDS.map((kind) => programs.get("light.vert", ["light.frag"], kind, ...defines));
  }
}

function pixelAt(position: number, from: number, to: number, pixels: number): number {
  return Math.round(Math.max(0, Math.min(1, (position - from) / (to - from))) * pixels);
}
