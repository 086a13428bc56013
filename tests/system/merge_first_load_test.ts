import { assertEquals } from "@std/assert";
import { stop } from "esbuild";
import { releaseBundle } from "../../src/tools/build/release_bundle.ts";
import { decode } from "../../src/tools/site/files.ts";
import { run } from "../support/run.ts";
import { TempFolder } from "../support/temp_folder.ts";

/** Builds and runs a program that shares one module with each of two that it fetches later. */
async function buildAndRun(start: string) {
  using folder = new TempFolder();
  for (const name of ["a", "b"]) {
    folder.save(`${name}.ts`, `console.log("${name}"); export const list = [];`);
    folder.save(`late_${name}.ts`, `import { list } from "./${name}.ts"; export default list;`);
  }
  folder.save("start.ts", start);
  folder.save("main.ts", 'import "./b.ts"; import "./a.ts"; import "./start.ts";');
  const { files, script, preloads } = await releaseBundle(folder.at("main.ts"));
  await stop();
  for (const [path, bytes] of files) folder.save(path, decode(bytes));
  const printed = await run(folder.path, Deno.execPath(), "run", "--allow-read", script);
  return { chunks: preloads.length, printed: printed.trim().split("\n").sort() };
}

const FETCH_BOTH = `
  import { list } from "./a.ts";
  const both = Promise.all([import("./late_a.ts"), import("./late_b.ts")])
    .then(([late]) => console.log(String(late.default === list)));`;

Deno.test("the first load is one chunk, whose modules run once and are shared", async () => {
  assertEquals(await buildAndRun(FETCH_BOTH), { chunks: 1, printed: ["a", "b", "true"] });
});

Deno.test("a program that awaits an import at its top level still finishes", async () => {
  assertEquals((await buildAndRun(`${FETCH_BOTH} await both;`)).printed, ["a", "b", "true"]);
});
