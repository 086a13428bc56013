import type { Plugin } from "esbuild";
import { type Bundle, bundleOptions, toBundle } from "../site/bundle.ts";
import { SHADER_FILE } from "../site/files.ts";
import { mergeFirstLoad } from "./merge_first_load.ts";
import { narrowEntryPoints } from "./narrow_entry_points.ts";
import { pureLibraries } from "./pure_libraries.ts";
import { stripGlsl } from "./strip_glsl.ts";
import { buildWithoutUnusedChunks } from "./unused_chunks.ts";

/** Swaps the dev plugin for an empty one, so nothing it imports is even read. */
function withoutDevPlugin(devModule: string): Plugin {
  return {
    name: "without-dev-plugin",
    setup(build) {
      build.onLoad(
        { filter: /\.[jt]s$/ },
        ({ path }) => path === devModule ? { contents: "export const devPlugin = [];" } : undefined,
      );
    },
  };
}

const strippedShaders: Plugin = {
  name: "stripped-shaders",
  setup(build) {
    build.onLoad({ filter: SHADER_FILE }, async ({ path }) => ({
      contents: stripGlsl(await Deno.readTextFile(path)),
      loader: "text",
    }));
  },
};

export interface ReleaseOptions {
  /** The game's folder. */
  root?: string;
  devModule?: string;
  /** The code to put in place of some global names. */
  define?: Record<string, string>;
}

export async function releaseBundle(
  entry: string,
  { root, devModule, define = {} }: ReleaseOptions = {},
): Promise<Bundle> {
  const plugins = [
    strippedShaders,
    pureLibraries,
    narrowEntryPoints(),
    ...devModule ? [withoutDevPlugin(devModule)] : [],
  ];
  const result = await buildWithoutUnusedChunks({
    ...bundleOptions(entry, root),
    minify: true,
    plugins,
    define,
  });
  return await mergeFirstLoad(toBundle(entry, result, root));
}
