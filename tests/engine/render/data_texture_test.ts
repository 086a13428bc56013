import { assertEquals } from "@std/assert";
import { DataTexture } from "../../../src/engine/render/gpu/data_texture.ts";

Deno.test("texels that a texture never got are uploaded, even if the version is the same", () => {
  const uploads: number[] = [];
  const texSubImage2D = (...args: number[]) => uploads.push(args[4] * args[5]);
  const gl = new Proxy({}, {
    get: (_, name) => name === "texSubImage2D" ? texSubImage2D : () => {},
  });
  const texture = new DataTexture(gl as WebGL2RenderingContext, 8), bytes = new Uint8Array(128);
  // A cached shadow strip comes back into use without a new version.
  for (const texels of [2, 2, 4, 1, 24, 32]) texture.update(bytes, texels, 1);
  assertEquals(uploads, [2, 4, 24, 32]);
});
