// Importing this counts the page's WebGL objects and shader compiles from then on.
import { wrap } from "./wrap.ts";

export const gpuObjects = { alive: 0, compiles: 0 };

const { prototype } = WebGL2RenderingContext;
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
  wrap(prototype, `create${kind}`, () => gpuObjects.alive++);
  wrap(prototype, `delete${kind}`, (object) => object && gpuObjects.alive--);
}
wrap(prototype, "compileShader", () => gpuObjects.compiles++);
