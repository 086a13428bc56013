/** The name that WebGL gives its renderer. */
export function gpuName(gl: WebGL2RenderingContext): string {
  const plain: string = gl.getParameter(gl.RENDERER) ?? "";
  // Firefox names the GPU outright and deprecates the extension; the others hide it behind that.
  const info = /webkit/i.test(plain) && gl.getExtension("WEBGL_debug_renderer_info");
  return info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) ?? "" : plain;
}

/** Matches the names of renderers that run on the CPU. */
export const SOFTWARE_RENDERER = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** The format to add light up in. */
export function chooseLightFormat(gl: WebGL2RenderingContext): GLenum {
  const has = (extension: string): boolean => gl.getExtension(extension) !== null;
  if (!has("EXT_color_buffer_float")) {
    return has("EXT_color_buffer_half_float") ? gl.RGBA16F : gl.RGBA8;
  }
  // A CPU converts half floats at every blend, which costs it more than twice the memory does.
  const prefersWhole = SOFTWARE_RENDERER.test(gpuName(gl)) && has("EXT_float_blend") &&
    has("OES_texture_float_linear");
  return prefersWhole ? gl.RGBA32F : gl.RGBA16F;
}
