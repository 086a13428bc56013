import { build, type BuildFailure, type Plugin } from "esbuild";
import { basename } from "node:path";
import { BUNDLE_TARGET } from "../site/browsers.ts";
import type { Bundle } from "../site/bundle.ts";

const HASH_AND_ENDING = /-\w+\.js$/;

/**
 * Joins the chunks of a bundle's first load into one.
 *
 * Esbuild makes a chunk for each set of entry points that share code, and counts every `import()`
 * as an entry point that might run alone. Small chunks compress badly and spend bytes on importing
 * from each other. So this bundles the scripts again, with each `import()` depending on the main
 * script, which has always run by then.
 *
 * A bundle with a top-level `await` is returned as it is, because the joined chunk could then wait
 * for a chunk that waits for it.
 */
export async function mergeFirstLoad(bundle: Bundle): Promise<Bundle> {
  if (bundle.preloads.length < 2) return bundle;
  const result = await build({
    entryPoints: [bundle.script],
    plugins: [scriptsOf(bundle)],
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: BUNDLE_TARGET,
    supported: { "top-level-await": false },
    charset: "utf8",
    outdir: "dist",
    entryNames: `${bundle.script.replace(HASH_AND_ENDING, "")}-[hash]`,
    chunkNames: "[name]-[hash]",
    write: false,
    metafile: true,
    logLevel: "silent",
  }).catch((failure: BuildFailure) => {
    if (!failure.errors?.some(({ text }) => text.startsWith("Top-level await"))) throw failure;
  });
  if (!result) return bundle;

  const [script, { imports }] = Object.entries(result.metafile.outputs)
    .find(([, { entryPoint }]) => entryPoint?.endsWith(`#${bundle.script}`))!;
  const others = [...bundle.files].filter(([path]) => !path.endsWith(".js"));
  const scripts = result.outputFiles.map(({ path, contents }) =>
    [basename(path), contents] as const
  );
  return {
    ...bundle,
    files: new Map([...scripts, ...others]),
    script: basename(script),
    preloads: imports.filter(({ kind }) => kind === "import-statement")
      .map(({ path }) => basename(path)),
  };
}

/** Serves a bundle's scripts to esbuild. Each one outside the first load imports the main one. */
function scriptsOf({ files, script, preloads }: Bundle): Plugin {
  const firstLoad = new Set([script, ...preloads]), decoder = new TextDecoder();
  return {
    name: "scripts-of-bundle",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) => {
        const file = path.replace(/^\.\//, "");
        if (!files.has(file)) return { external: true };
        // Esbuild names a chunk after the path, so the old hash goes in the suffix.
        return { namespace: "bundle", path: file.replace(HASH_AND_ENDING, ""), suffix: `#${file}` };
      });
      build.onLoad({ filter: /./ }, ({ suffix }) => {
        const file = suffix.slice(1), code = decoder.decode(files.get(file));
        return { contents: firstLoad.has(file) ? code : `import "./${script}";${code}` };
      });
    },
  };
}
