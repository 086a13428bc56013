import { build, type Plugin } from "esbuild";
import { type Bundle, bundleOptions, SHADER_FILE, toBundle } from "../site/bundle.ts";
import { stripGlsl } from "./strip_glsl.ts";

/** Swaps the dev plugin for an empty one, so nothing it imports is even read. */
const withoutDevPlugin: Plugin = {
  name: "without-dev-plugin",
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/]game[\\/]dev[\\/]mod\.ts$/ }, () => ({
      contents: "export const devPlugin = [];",
    }));
  },
};

const strippedShaders: Plugin = {
  name: "stripped-shaders",
  setup(build) {
    build.onLoad({ filter: SHADER_FILE }, async ({ path }) => ({
      contents: stripGlsl(await Deno.readTextFile(path)),
      loader: "text",
    }));
  },
};

export async function releaseBundle(
  entry: string,
  define: Record<string, string> = {},
): Promise<Bundle> {
  const plugins = [withoutDevPlugin, strippedShaders];
  return toBundle(entry, await build({ ...bundleOptions(entry), minify: true, plugins, define }));
}
