import type { BuildOptions, BuildResult } from "esbuild";
import { join, relative, resolve } from "node:path";
import { BUNDLE_TARGET } from "./browsers.ts";
import { ENGINE_ROOT, entryPoints } from "./engine.ts";
import type { Files } from "./files.ts";

/** What esbuild made of one entry module. */
export interface Bundle {
  files: Files;
  script: string;
  stylesheet?: string;
  /** The chunks the script imports statically, which a page should fetch beside it. */
  preloads: string[];
  /** Every source file that was read, relative to the project. */
  inputs: string[];
}

/** What a style sheet or a module may name, and get the address of. */
const LINKED_FILES = ["woff2", "woff", "ttf", "otf", "svg", "png", "jpg", "jpeg", "webp", "gif"];

/** Nothing is written there: esbuild only needs a place that output paths are relative to. */
const OUTPUT_FOLDER = "dist";

/** The settings that development, release and test bundles share. `root` is the game's folder. */
export function bundleOptions(entry: string, root: string = ENGINE_ROOT): BuildOptions {
  return {
    absWorkingDir: root,
    nodePaths: [join(root, "node_modules")],
    entryPoints: [entry],
    alias: entryPoints(),
    bundle: true,
    splitting: true,
    format: "esm",
    target: BUNDLE_TARGET,
    charset: "utf8",
    loader: Object.fromEntries(LINKED_FILES.map((ending) => [`.${ending}`, "file"])),
    outdir: OUTPUT_FOLDER,
    entryNames: "[name]-[hash]",
    chunkNames: "[name]-[hash]",
    write: false,
    metafile: true,
    logLevel: "silent",
  };
}

export function toBundle(
  entry: string,
  { outputFiles = [], metafile }: BuildResult,
  root: string = ENGINE_ROOT,
): Bundle {
  const outputs = metafile?.outputs ?? {};
  const sitePath = (path: string): string =>
    relative(join(root, OUTPUT_FOLDER), resolve(root, path));
  const source = Deno.realPathSync(entry);
  const script = Object.keys(outputs).find((path) =>
    resolve(root, outputs[path].entryPoint ?? "") === source
  );
  if (!script) throw new Error(`esbuild wrote no script for ${entry}.`);

  const needed = new Set([script]);
  for (const path of needed) {
    for (const { kind, path: chunk } of outputs[path]?.imports ?? []) {
      if (kind === "import-statement") needed.add(chunk);
    }
  }
  const { cssBundle } = outputs[script];
  return {
    files: new Map(outputFiles.map(({ path, contents }) => [sitePath(path), contents])),
    script: sitePath(script),
    stylesheet: cssBundle && sitePath(cssBundle),
    preloads: [...needed].slice(1).map(sitePath),
    inputs: Object.keys(metafile?.inputs ?? {}),
  };
}

/** The elements that load a bundle, for a page's head. */
export function bundleTags({ script, stylesheet, preloads }: Bundle): string[] {
  return [
    ...stylesheet ? [`<link rel="stylesheet" href="${stylesheet}">`] : [],
    `<script type="module" src="${script}"></script>`,
    ...preloads.map((chunk) => `<link rel="modulepreload" href="${chunk}">`),
  ];
}
