import { join } from "node:path";
import config from "../../../deno.json" with { type: "json" };
import { decode, encode, type Files, readFolder, under } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";

const TEXT_IMPORT = /(from "[^"]+)" with \{\s*type: "text",?\s*\}/g;

/**
 * The engine's sources as a project of their own. Each shader becomes a module, because few
 * bundlers understand text imports.
 */
export function engineSources(): Files {
  const folder = (path: string): Files => under(path, readFolder(join(PROJECT_ROOT, path)));
  const files = new Map([...folder("src/engine/"), ...folder("src/lighting/")]);
  for (const name of ["mod.ts", "LICENSE"]) {
    files.set(name, Deno.readFileSync(join(PROJECT_ROOT, name)));
  }
  for (const [path, bytes] of files) {
    files.set(path, encode(decode(bytes).replace(TEXT_IMPORT, '$1.ts"')));
  }
  for (const [path, bytes] of folder("shaders/")) {
    files.set(`${path}.ts`, encode(`export default ${JSON.stringify(decode(bytes))};\n`));
  }
  const { name, version, license, exports, imports, compilerOptions } = config;
  const settings = { name, version, license, exports, imports, compilerOptions, lock: false };
  return files.set("deno.json", encode(JSON.stringify(settings)));
}
