import { assertEquals, assertGreater } from "@std/assert";
import { join, posix } from "node:path";
import { decode, readFolder, under } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";

/** What each part may import besides itself and npm packages. */
const MAY_IMPORT: Record<string, string[]> = {
  "src/engine/": ["shaders/"],
  "src/lighting/": ["src/engine/", "shaders/"],
  "src/raid/": [],
  "src/arcade/": ["mod.ts", "shaders/"],
  "src/game/": ["mod.ts", "src/raid/", "shaders/"],
  "src/tools/": ["mod.ts", "src/", "deno.json", "assets/"],
  "examples/": ["mod.ts"],
  "mod.ts": ["src/engine/", "src/lighting/"],
};
const IMPURE =
  /\b(document|window|navigator|performance)\.|\bDate\b|Math\.random|\bset(Timeout|Interval)\b/;

function violations(path: string, source: string): string[] {
  const part = Object.keys(MAY_IMPORT).find((prefix) => path.startsWith(prefix));
  if (!part) return [`${path} is in no known part of the project`];
  const code = source.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
  const found: string[] = [];
  for (const [, lazy, name] of code.matchAll(/(?:\bfrom |^import |\bimport(\()\s*)"([^"]+)"/gm)) {
    const local = name.startsWith(".");
    const target = local ? posix.join(posix.dirname(path), name) : name;
    const allowed = local ? mayImport(part, path, target, Boolean(lazy)) : mayUse(part, name);
    if (!allowed) found.push(`${path} imports ${target}`);
  }
  const impure = part === "src/raid/" && code.match(IMPURE);
  if (impure) found.push(`${path} uses ${impure[0]}`);
  if (part !== "src/tools/" && /\bDeno\./.test(code)) found.push(`${path} uses Deno`);
  return found;
}

function mayImport(part: string, path: string, target: string, lazy: boolean): boolean {
  // The arcade is a chunk of its own in releases.
  if (part === "src/game/" && target.startsWith("src/arcade/")) {
    return lazy || path.startsWith("src/game/dev/");
  }
  // The release build drops the dev plugin by replacing its one entrance.
  if (part === "src/game/" && target.startsWith("src/game/dev/")) {
    return path.startsWith("src/game/dev/") || target === "src/game/dev/mod.ts";
  }
  return [part, ...MAY_IMPORT[part]].some((prefix) => target.startsWith(prefix));
}

function mayUse(part: string, name: string): boolean {
  if (/^(jsr:|@std\/|https?:)/.test(name)) return false;
  if (name.startsWith("node:")) return part === "src/tools/";
  return name !== "@ghostlight/engine" || mayImport(part, "", "mod.ts", false);
}

Deno.test("imports point one way", () => {
  const sources = ["src/", "examples/"]
    .flatMap((folder) => [...under(folder, readFolder(join(PROJECT_ROOT, folder)))])
    .concat([["mod.ts", Deno.readFileSync(join(PROJECT_ROOT, "mod.ts"))]])
    .filter(([path]) => path.endsWith(".ts"));
  assertGreater(sources.length, 100);
  assertEquals(sources.flatMap(([path, bytes]) => violations(path, decode(bytes))), []);
});

Deno.test("the import check notices each kind of wrong turn", () => {
  const wrong = [
    ["src/engine/a.ts", 'import type { A } from "../lighting/mod.ts";'],
    ["src/lighting/a.ts", 'export {\n  a,\n} from "../raid/a.ts";'],
    ["src/raid/a.ts", 'import "../../mod.ts";'],
    ["src/raid/a.ts", "const now = Date.now();"],
    ["src/game/a.ts", 'await import("../engine/app/app.ts");'],
    ["src/game/a.ts", 'import { arcade } from "../arcade/mod.ts";'],
    ["src/game/a.ts", 'import { gizmosPlugin } from "./dev/gizmos.ts";'],
    ["src/game/a.ts", 'import { join } from "node:path";'],
    ["src/arcade/a.ts", 'import { Screen } from "../game/states.ts";'],
    ["src/tools/a.ts", 'import { assert } from "@std/assert";'],
    ["src/utils/a.ts", ""],
  ];
  for (const [path, source] of wrong) assertEquals(violations(path, source).length, 1, source);
});
