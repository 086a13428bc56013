import { assertEquals, assertGreater, assertStringIncludes } from "@std/assert";
import { join } from "node:path";
import { buildRelease } from "../../src/tools/build/release.ts";
import { GHOSTLIGHT } from "../../src/tools/ghostlight/game.ts";
import { OLDEST_BROWSERS } from "../../src/tools/site/browsers.ts";
import { decode, readFolder } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { newerInScript, newerInStyles } from "../support/newer_features.ts";
import { run } from "../support/run.ts";

/** Newer features that the site may name, because it works without them. */
const OPTIONAL = /^(getLayoutMap|round|cursor|scrollbar-|text-wrap|-webkit-tap-highlight-color)/;

const { files } = await buildRelease(GHOSTLIGHT);
const textOf = (ending: string): string =>
  [...files].filter(([path]) => path.endsWith(ending)).map(([, bytes]) => decode(bytes)).join("\n");

Deno.test("the search for newer features finds them, and passes older ones", () => {
  assertEquals(
    newerInScript("Map.groupBy(a);new URLPattern;a.checkVisibility();URL.parse(a);a.toSorted()")
      .sort(),
    ["Map.groupBy", "URL.parse", "URLPattern", "checkVisibility", "groupBy"],
  );
  assertEquals(
    newerInStyles("a:popover-open{color:light-dark(red,blue);zoom:2;gap:0;& b{top:0}}@scope{}"),
    ["zoom", ":popover-open", "@scope", "light-dark()", "nesting"],
  );
});

Deno.test("the release, with its libraries, names nothing that the oldest browsers lack", () => {
  const newer = [...newerInScript(textOf(".js")), ...newerInStyles(textOf(".css"))];
  assertEquals(newer.filter((name) => !OPTIONAL.test(name)), []);
});

// The engine carries these inside its scripts, where esbuild does not rewrite them.
Deno.test("the engine's own stylesheets use nothing newer either", () => {
  const sheets = [...readFolder(join(PROJECT_ROOT, "src/engine"))].filter(([path]) =>
    path.endsWith(".css")
  );
  assertGreater(sheets.length, 0);
  for (const [path, bytes] of sheets) {
    assertEquals(newerInStyles(decode(bytes)).filter((name) => !OPTIONAL.test(name)), [], path);
  }
});

// Only types tell an iterator's `map`, which is newer, from an array's.
Deno.test("the game and the engine use nothing later than ES2023", async () => {
  const config = join(PROJECT_ROOT, "tests/support/es2023.json");
  await run(
    PROJECT_ROOT,
    Deno.execPath(),
    "check",
    "--config",
    config,
    "src/game/main.ts",
    "mod.ts",
  );
});

Deno.test("the page and the README name the oldest browsers", () => {
  const readme = Deno.readTextFileSync(join(PROJECT_ROOT, "README.md"));
  for (const text of [textOf(".html"), readme]) {
    for (const browser of Object.entries(OLDEST_BROWSERS)) {
      assertStringIncludes(text.toLowerCase().replace(/\s+/g, " "), browser.join(" "));
    }
  }
});
