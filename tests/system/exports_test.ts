import {
  assert,
  assertArrayIncludes,
  assertEquals,
  assertGreater,
  assertNotEquals,
} from "@std/assert";
import { join, posix } from "node:path";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { decode, readFolder, under } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { describeApi } from "../support/api.ts";
import { run } from "../support/run.ts";
import { assertSnapshot } from "../support/snapshot.ts";
import { TempFolder } from "../support/temp_folder.ts";

const api = await describeApi(PROJECT_ROOT, "mod.ts");
const names = new Set(api.map((line) => line.split(":")[0]));
const fixture = (name: string) => new URL(`../fixtures/${name}`, import.meta.url);

Deno.test("mod.ts exports the names and signatures it has promised", () => {
  assertSnapshot(`${api.join("\n")}\n`, fixture("exports.txt"));
});

Deno.test("the tools export the names and signatures they have promised", async () => {
  const modules = (["./testing", "./tools", "./vite"] as const).map((name) => config.exports[name]);
  await run(PROJECT_ROOT, Deno.execPath(), "doc", "--lint", "mod.ts", ...modules);
  const lines = await Promise.all(modules.map((module) => describeApi(PROJECT_ROOT, module)));
  assertSnapshot(`${lines.flat().join("\n")}\n`, fixture("exports_tools.txt"));
});

Deno.test("each topic of mod.ts is an entry point, also for an install by git URL", () => {
  const topics = Deno.readTextFileSync(join(PROJECT_ROOT, "mod.ts")).match(/\.\/src\/.*mod\.ts/g)!;
  assertArrayIncludes(Object.values(config.exports), topics);
  const installed: Record<string, { default: string }> = manifest.exports;
  for (const [name, source] of Object.entries(config.exports)) {
    const target = installed[name]?.default ?? installed["./*"].default.replace("*", name.slice(2));
    assertEquals(target, `./out/package/${source.slice(2, -3)}.js`);
  }
});

Deno.test("every name of the first release is still exported", () => {
  const released = Deno.readTextFileSync(fixture("exports_0.1.0.txt")).trim().split(/\r?\n/)
    .map((line) => line.replace(/ \(.*/, ""));
  assertGreater(released.length, 700);
  const lost = released.filter((name) => !names.has(name));
  // That list also has the members marked @internal, which were never promised.
  assertEquals(lost, [
    "Quality.autoLevel",
    "Quality.policy",
    "Renderer.attach",
    "Renderer.draw",
    "Renderer.gl",
    "Renderer.measure",
    "Renderer.profiler",
    "Shaders.recompile",
    "Shaders.sourceOf",
    "Speakers.mixer",
    "World.revision",
  ]);
});

Deno.test("the snapshot notices a changed signature and a lost constructor property", async () => {
  using folder = new TempFolder();
  const source = `/** A lamp. */
    export class Lamp {
      /** Makes one. */
      constructor(readonly range: number) {}
      /** Dims it. */
      dim(share: number = 1): void {}
    }
    /** A mode. */
    export type Mode = "on" | "off";`;
  const describe = (text: string) => {
    folder.save("mod.ts", text);
    return describeApi(folder.path, "mod.ts");
  };
  const before = await describe(source);
  assert(before.includes("Lamp.range: from the constructor"));
  const edits = [["readonly ", ""], [" = 1", ""], ["share: number", "share: 1"], [' | "off"', ""]];
  for (const [from, to] of edits) assertNotEquals(await describe(source.replace(from, to)), before);
  assertEquals(await describe(source.replace("Dims it", "Turns it down")), before);
});

Deno.test("lightingPlugin is written from public exports alone", () => {
  const entryPoints = Object.values(config.exports).map((path) => posix.normalize(path));
  const internal = /\b(renderer|shaders|world)\.(gl|profiler|attach|recompile|sourceOf|revision)\b/;
  const sources = [...under("src/lighting/", readFolder(join(PROJECT_ROOT, "src/lighting")))]
    .filter(([path]) => !path.startsWith("src/lighting/diagnostics/"));
  assertGreater(sources.length, 20);
  for (const [path, bytes] of sources) {
    for (const [, name] of decode(bytes).matchAll(/from "([^"]*\/engine\/[^"]+)"/g)) {
      assert(entryPoints.includes(posix.join(path, "..", name)), `${path} imports ${name}`);
    }
    assertEquals(decode(bytes).match(internal), null, path);
  }
});
