import { setUniforms } from "twgl.js";
import { type Records, ROW_TEXELS } from "../extract/records.ts";
import { DataTexture } from "./data_texture.ts";
import { chooseLightFormat } from "./hardware.ts";
import { type Program, Programs } from "./programs.ts";
import type { Shaders } from "./shaders.ts";

export type Blend = "replace" | "over" | "add";

/** The few operations that passes are made of, on one GL context. */
export class Device {
  readonly programs: Programs;
  readonly floatTargets: boolean;
  /** The format of the light and bloom buffers. */
  readonly lightFormat: GLenum;
  /** Values by uniform name. Passes write to it; each program takes the ones it declares. */
  readonly uniforms: Record<string, unknown> = {};
  drawCalls = 0;
  readonly #copies = new Map<Records, DataTexture>();

  constructor(readonly gl: WebGL2RenderingContext, readonly shaders: Shaders) {
    this.lightFormat = chooseLightFormat(gl);
    this.floatTargets = this.lightFormat !== gl.RGBA8;
    this.programs = new Programs(gl, shaders, this.floatTargets ? ["FLOAT_TARGETS"] : []);
    gl.disable(gl.DITHER);
  }

  blend(mode: Blend): void {
    const { gl } = this;
    if (mode === "replace") return gl.disable(gl.BLEND);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, mode === "add" ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA);
  }

  /** Makes these the records that `drawQuads` reads, uploading them if they changed. */
  useRecords(records: Records): void {
    let copy = this.#copies.get(records);
    if (!copy) this.#copies.set(records, copy = new DataTexture(this.gl, ROW_TEXELS));
    if (records.count > 0) copy.update(records.data, records.rows, records.version);
    this.uniforms.records = copy.texture;
  }

  /** Like `useRecords`, for the records as they were when last used. */
  usePreviousRecords(records: Records): void {
    this.uniforms.records = this.#copies.get(records)?.texture;
  }

  drawQuads(program: Program, first: number, count: number, ownUniforms?: object): void {
    if (count > 0) this.#draw(program, first * 6, count * 6, ownUniforms);
  }

  /** Covers the bound target. The program's vertex shader is `screen.vert`. */
  drawScreen(program: Program): void {
    this.#draw(program, 0, 3);
  }

  #draw({ info }: Program, first: number, vertices: number, ownUniforms?: object): void {
    const { gl } = this;
    gl.useProgram(info.program);
    for (const name in info.uniformSetters) {
      if (name in this.uniforms) info.uniformSetters[name](this.uniforms[name]);
    }
    if (ownUniforms) setUniforms(info, ownUniforms);
    gl.drawArrays(gl.TRIANGLES, first, vertices);
    this.drawCalls++;
  }
}
