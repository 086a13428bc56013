import { build, type Plugin } from "esbuild";
import { join } from "node:path";
import config from "../../../deno.json" with { type: "json" };
import { licenceText } from "../build/licences.ts";
import { decode, encode, type Files, readFolder, under } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";

const TEXT_IMPORT = /(from "[^"]+)" with \{\s*type: "text",?\s*\}/g;
const GLTF_LIBRARY = "@gltf-transform/core";
const GLTF_COPY = "gltf_transform.js";
const GLTF_TYPES = "gltf_transform.d.ts";

/**
 * The engine's sources as a project of their own. Each shader becomes a module, because few
 * bundlers understand text imports.
 */
export async function engineSources(): Promise<Files> {
  const folder = (path: string): Files => under(path, readFolder(join(PROJECT_ROOT, path)));
  const files = new Map([...folder("src/engine/"), ...folder("src/lighting/")]);
  for (const name of ["mod.ts", "LICENSE"]) {
    files.set(name, Deno.readFileSync(join(PROJECT_ROOT, name)));
  }
  for (const [path, bytes] of files) {
    if (!path.endsWith(".ts")) continue;
    const toRoot = "../".repeat(path.split("/").length - 1);
    const source = decode(bytes)
      .replace(TEXT_IMPORT, '$1.ts"')
      .replaceAll(`from "${GLTF_LIBRARY}"`, `from "${toRoot}${GLTF_COPY}"`);
    files.set(path, encode(source));
  }
  for (const [path, bytes] of folder("shaders/")) {
    files.set(`${path}.ts`, encode(`export default ${JSON.stringify(decode(bytes))};\n`));
  }
  files.set(GLTF_COPY, await gltfLibraryForBrowsers());
  files.set(GLTF_TYPES, encode(`export * from "${config.imports[GLTF_LIBRARY]}";`));
  const { name, version, license, exports, imports, compilerOptions } = config;
  const settings = { name, version, license, exports, imports, compilerOptions, lock: false };
  return files.set("deno.json", encode(JSON.stringify(settings)));
}

const withoutNode: Plugin = {
  name: "without-node",
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "absent" }));
    build.onLoad({ filter: /^/, namespace: "absent" }, () => ({ contents: "" }));
  },
};

/** As published, the library imports node:fs, which would stop every user's bundler. */
async function gltfLibraryForBrowsers(): Promise<Uint8Array> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: [GLTF_LIBRARY],
    bundle: true,
    format: "esm",
    plugins: [withoutNode],
    write: false,
    metafile: true,
  });
  const licences = `/*!\n${licenceText(Object.keys(metafile.inputs))}*/`;
  return encode(`// @ts-self-types="./${GLTF_TYPES}"\n${licences}\n${outputFiles[0].text}`);
}
