/** Gives one uniform of the program in use a value. */
export type UniformSetter = (value: unknown) => void;

type Upload = (place: WebGLUniformLocation | null, values: never) => void;

/** Setters, by name, for a program's uniforms other than samplers. An array takes a flat list. */
export function uniformSetters(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
): Record<string, UniformSetter> {
  const setters: Record<string, UniformSetter> = {}, uploads = uploadsByType(gl);
  for (let index = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index-- > 0;) {
    const { name, type } = gl.getActiveUniform(program, index)!;
    const upload = uploads.get(type), place = gl.getUniformLocation(program, name);
    if (!upload) continue;
    const single = [0];
    setters[name.replace(/\[0\]$/, "")] = (value) => {
      if (typeof value !== "object") single[0] = Number(value);
      upload(place, (typeof value === "object" ? value : single) as never);
    };
  }
  return setters;
}

function uploadsByType(gl: WebGL2RenderingContext): Map<GLenum, Upload> {
  const uploads = new Map<GLenum, Upload>();
  const scalars = [["FLOAT", "f"], ["INT", "i"], ["BOOL", "i"], ["UNSIGNED_INT", "ui"]] as const;
  for (const [scalar, letter] of scalars) {
    uploads.set(gl[scalar], gl[`uniform1${letter}v`].bind(gl));
    for (const size of [2, 3, 4] as const) {
      uploads.set(gl[`${scalar}_VEC${size}`], gl[`uniform${size}${letter}v`].bind(gl));
    }
  }
  for (const shape of [2, 3, 4, "2x3", "2x4", "3x2", "3x4", "4x2", "4x3"] as const) {
    const method = `uniformMatrix${shape}fv` as const;
    uploads.set(gl[`FLOAT_MAT${shape}`], (place, values) => gl[method](place, false, values));
  }
  return uploads;
}
