// Importing this keeps the vertex shader of every program that the page links from then on.
import { linkProgram } from "./link_program.ts";
import { wrap } from "./wrap.ts";

const GL = WebGL2RenderingContext;
const WRITE_ONE = `#version 300 es
out highp float count;
void main() { count = 1.0; }`;

const UNIFORM_SETTERS = {
  [GL.FLOAT]: "uniform1fv",
  [GL.FLOAT_VEC2]: "uniform2fv",
  [GL.FLOAT_VEC3]: "uniform3fv",
  [GL.FLOAT_VEC4]: "uniform4fv",
  [GL.INT]: "uniform1iv",
  [GL.INT_VEC2]: "uniform2iv",
  [GL.INT_VEC3]: "uniform3iv",
  [GL.INT_VEC4]: "uniform4iv",
  [GL.UNSIGNED_INT]: "uniform1uiv",
  [GL.BOOL]: "uniform1iv",
  [GL.SAMPLER_2D]: "uniform1iv",
  [GL.SAMPLER_2D_ARRAY]: "uniform1iv",
  [GL.INT_SAMPLER_2D]: "uniform1iv",
  [GL.UNSIGNED_INT_SAMPLER_2D]: "uniform1iv",
} as const;

const vertexSources = new WeakMap<WebGLProgram, string>();
wrap(GL.prototype, "linkProgram", function (this: WebGL2RenderingContext, program: WebGLProgram) {
  const shader = this.getAttachedShaders(program)
    ?.find((each) => this.getShaderParameter(each, GL.SHADER_TYPE) === GL.VERTEX_SHADER);
  if (shader) vertexSources.set(program, this.getShaderSource(shader)!);
});

/** A program that covers the same pixels as another, and writes 1 to each. */
export class CountingProgram {
  readonly program: WebGLProgram;

  constructor(readonly gl: WebGL2RenderingContext, readonly original: WebGLProgram) {
    this.program = linkProgram(gl, vertexSources.get(original)!, WRITE_ONE, (program) => {
      for (let at = 0; at < gl.getProgramParameter(original, gl.ACTIVE_ATTRIBUTES); at++) {
        const { name } = gl.getActiveAttrib(original, at)!;
        const location = gl.getAttribLocation(original, name);
        if (location >= 0) gl.bindAttribLocation(program, location, name);
      }
    });
  }

  /** Makes it the current program, with the uniforms that the original has now. */
  use() {
    const { gl, program, original } = this;
    gl.useProgram(program);
    for (let at = 0; at < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); at++) {
      const { name, size, type } = gl.getActiveUniform(program, at)!;
      for (let item = 0; item < size; item++) this.#copy(name.replace(/\[0]$/, `[${item}]`), type);
    }
    for (let at = 0; at < gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS); at++) {
      const block = gl.getUniformBlockIndex(original, gl.getActiveUniformBlockName(program, at)!);
      const binding = gl.getActiveUniformBlockParameter(original, block, gl.UNIFORM_BLOCK_BINDING);
      gl.uniformBlockBinding(program, at, binding);
    }
  }

  #copy(name: string, type: GLenum) {
    const { gl, program, original } = this;
    const from = gl.getUniformLocation(original, name), to = gl.getUniformLocation(program, name);
    // Members of a uniform block have no location.
    if (!from || !to) return;
    const value = gl.getUniform(original, from);
    const setter = UNIFORM_SETTERS[type as keyof typeof UNIFORM_SETTERS];
    if (setter) gl[setter](to, typeof value === "object" ? value : [Number(value)]);
    else if (type === gl.FLOAT_MAT2) gl.uniformMatrix2fv(to, false, value);
    else if (type === gl.FLOAT_MAT3) gl.uniformMatrix3fv(to, false, value);
    else if (type === gl.FLOAT_MAT4) gl.uniformMatrix4fv(to, false, value);
    else throw new Error(`Add the type of the uniform "${name}" to UNIFORM_SETTERS.`);
  }
}
