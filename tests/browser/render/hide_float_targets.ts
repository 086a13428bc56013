/** Runs in the page before anything else, to stand in for a GPU that cannot render to floats. */
export function hideFloatTargets() {
  const { prototype } = WebGL2RenderingContext, { getExtension } = prototype;
  prototype.getExtension = function (this: WebGL2RenderingContext, name: string) {
    return name.includes("color_buffer") ? null : Reflect.apply(getExtension, this, [name]);
  };
}
