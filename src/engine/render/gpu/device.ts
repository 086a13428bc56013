import { setUniforms } from "twgl.js";
import { type Records, ROW_TEXELS } from "../extract/records.ts";
import { DataTexture } from "./data_texture.ts";
import { chooseLightFormat } from "./hardware.ts";
import { type Program, Programs } from "./programs.ts";
import { QuadIndices } from "./quad_indices.ts";
import type { Shaders } from "./shaders.ts";
import { TextureUnits } from "./texture_units.ts";

export type Blend = "replace" | "over" | "over, erasing alpha" | "add";

/** The few operations that passes are made of, on one GL context. */
export class Device {
  readonly programs: Programs;
  readonly units: TextureUnits;
  readonly floatTargets: boolean;
  /** The format of the light and bloom buffers. */
  readonly lightFormat: GLenum;
  /** Values by uniform name. Passes write to it; each program takes the ones it declares. */
  readonly uniforms: Record<string, unknown> = {};
  drawCalls = 0;
  readonly #copies = new Map<Records, DataTexture>();
  readonly #quads: QuadIndices;

  constructor(readonly gl: WebGL2RenderingContext, readonly shaders: Shaders) {
    this.lightFormat = chooseLightFormat(gl);
    this.floatTargets = this.lightFormat !== gl.RGBA8;
    this.units = new TextureUnits(gl);
    this.#quads = new QuadIndices(gl);
    this.programs = new Programs(
      gl,
      shaders,
      this.units,
      this.floatTargets ? ["FLOAT_TARGETS"] : [],
    );
    gl.disable(gl.DITHER);
  }

  blend(mode: Blend): void {
    const { gl } = this;
    if (mode === "replace") return gl.disable(gl.BLEND);
    gl.enable(gl.BLEND);
    const kept = mode === "add" ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA;
    gl.blendFuncSeparate(gl.ONE, kept, mode === "over, erasing alpha" ? gl.ZERO : gl.ONE, kept);
  }

  /** Makes these the records that `drawQuads` reads, uploading them if they changed. */
  useRecords(records: Records): void {
    let copy = this.#copies.get(records);
    if (!copy) this.#copies.set(records, copy = new DataTexture(this.gl, ROW_TEXELS));
    if (records.count > 0) copy.update(records.data, records.texels, records.version);
    this.uniforms.records = copy.texture;
  }

  /** Like `useRecords`, for the records as they were when last used. */
  usePreviousRecords(records: Records): void {
    this.uniforms.records = this.#copies.get(records)?.texture;
  }

  drawRecords(program: Program, records: Records): void {
    this.useRecords(records);
    this.drawQuads(program, 0, records.count);
  }

  drawQuads(program: Program, first: number, count: number, ownUniforms?: object): void {
    if (count === 0) return;
    this.#prepare(program, ownUniforms);
    this.#quads.draw(first, count);
  }

  /** Covers the bound target. The program's vertex shader is `screen.vert`. */
  drawScreen(program: Program): void {
    this.#prepare(program);
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  #prepare({ info }: Program, ownUniforms?: object): void {
    const { gl } = this;
    gl.useProgram(info.program);
    for (const name in info.uniformSetters) {
      if (name in this.uniforms) info.uniformSetters[name](this.uniforms[name]);
    }
    if (ownUniforms) setUniforms(info, ownUniforms);
    this.drawCalls++;
  }
}
