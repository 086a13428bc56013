// Importing this counts the page's WebGL objects and shader compiles from then on.

export const gpuObjects = { alive: 0, compiles: 0 };

const prototype = WebGL2RenderingContext.prototype as unknown as Record<
  string,
  (...args: unknown[]) => unknown
>;

function watch(method: string, count: (argument: unknown) => void) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    count(args[0]);
    return original.apply(this, args);
  };
}

for (
  const kind of [
    "Buffer",
    "Framebuffer",
    "Program",
    "Query",
    "Renderbuffer",
    "Sampler",
    "Shader",
    "Texture",
  ]
) {
  watch(`create${kind}`, () => gpuObjects.alive++);
  watch(`delete${kind}`, (object) => object && gpuObjects.alive--);
}
watch("compileShader", () => gpuObjects.compiles++);
