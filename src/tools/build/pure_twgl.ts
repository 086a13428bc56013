import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";

const TWGL_MODULE = /[\\/]twgl-full\.module\.js$/;
const WRAPPER_CALL =
  /(?<=^const \w+ = )(?=(createBufferFunc|createBufferInfoFunc|wrapCallbackFnToAsyncFn)\()/gm;

/**
 * Lets esbuild drop the parts of twgl.js that nobody imports.
 *
 * Twgl is one module, which makes its shapes and its asynchronous compilers by calling wrappers at
 * the top level. The wrappers only return a function, but a bundler cannot know that, and so keeps
 * them and all that they reach. This marks the calls as pure and changes no code.
 */
export const pureTwgl: Plugin = {
  name: "pure-twgl",
  setup(build) {
    build.onLoad({ filter: TWGL_MODULE }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(WRAPPER_CALL, "/* @__PURE__ */ "),
    }));
  },
};
