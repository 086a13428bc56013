import { assert, assertEquals, assertMatch, assertNotEquals, assertNotMatch } from "@std/assert";
import { assertRejects, assertStringIncludes } from "@std/assert";
import { cpSync } from "node:fs";
import { AssetError } from "../../mod.ts";
import { parsePublicAddress } from "../../src/tools/build/address.ts";
import { buildCheckedRelease } from "../../src/tools/build/checked_release.ts";
import { buildRelease } from "../../src/tools/build/release.ts";
import { GHOSTLIGHT } from "../../src/tools/ghostlight/game.ts";
import { decode, fingerprint } from "../../src/tools/site/files.ts";
import { resolveGame } from "../../src/tools/site/game.ts";
import { GAME_SOURCES } from "../../src/tools/site/project.ts";
import { TempFolder } from "../support/temp_folder.ts";

const { files, game } = await buildRelease(GHOSTLIGHT);
const page = decode(files.get("index.html"));

Deno.test("a release has hashed names, and no WASM or dev code", () => {
  const unhashed = [...files.keys()]
    .filter((path) => !/^assets\/[0-9a-f]{10}\/|-([0-9A-Z]{8}|[0-9a-f]{10})\.\w+$/.test(path));
  assertEquals(unhashed.sort(), ["index.html", "licences.txt", "sw.js"]);
  assertEquals(game.inputs.filter((path) => path.includes("game/dev/")), ["src/game/dev/mod.ts"]);
  for (const [path, bytes] of files) {
    assertNotMatch(path, /\.(wasm|map)$/);
    if (/\.(js|css|html)$/.test(path)) {
      assert(!/WebAssembly|WebSocket|dev-/.test(decode(bytes)), path);
    }
  }
});

Deno.test("the page, its styles and its web manifest name only its own files, relatively", () => {
  const manifest = [...files.keys()].find((path) => path.endsWith(".webmanifest")) ?? "";
  const references = [
    ...page.matchAll(/ (?:src|href)="([^"]*)"/g),
    ...decode(files.get(game.stylesheet ?? "")).matchAll(/url\("(?:\.\/)?((?!data:)[^"]*)"\)/g),
    ...decode(files.get(manifest)).matchAll(/"src": "([^"]*)"/g),
  ].map(([, path]) => path);
  for (const ending of [".js", ".css", ".woff2", ".svg", ".png", ".webmanifest"]) {
    assert(references.some((path) => path.endsWith(ending)), `nothing names a ${ending}`);
  }
  assertEquals(references.filter((path) => !files.has(path)), []);
});

Deno.test("the page's policy allows nothing inline and no other origin", () => {
  assertMatch(page, /Content-Security-Policy"\s+content="default-src 'none'; script-src 'self';/);
  assertNotMatch(page, /unsafe-|https?:|\*|<style|style=/);
});

Deno.test("the licences of bundled fonts and libraries travel with the site", () => {
  for (const text of ["== twgl.js ==", "== @fontsource/cinzel ==", "SIL OPEN FONT LICENSE"]) {
    assertStringIncludes(decode(files.get("licences.txt")), text);
  }
});

Deno.test("the same sources give the same release, and any changed asset another", async () => {
  using copy = new TempFolder();
  cpSync(GAME_SOURCES.assets, copy.path, { recursive: true });
  const sources = { ...GHOSTLIGHT, assets: copy.path };
  assertEquals(fingerprint((await buildRelease(sources)).files), fingerprint(files));
  copy.save("levels/crucible.level.jsonc", `${copy.read("levels/crucible.level.jsonc")}\n`);
  const changed = (await buildRelease(sources)).files;
  for (const path of ["index.html", "sw.js"]) assertNotEquals(changed.get(path), files.get(path));
  const fresh = [...changed.keys()].filter((path) => !files.has(path));
  assertEquals(fresh.map((path) => path.replace(/^assets\/\w+\//, "")), [
    "levels/crucible.level.jsonc",
    "manifest.json",
  ]);
});

Deno.test("a build names its public address in the page", async () => {
  const { files } = await buildRelease(GHOSTLIGHT, "https://example.com/game/");
  assertStringIncludes(
    decode(files.get("index.html")),
    `<link rel="canonical" href="https://example.com/game/">`,
  );
});

Deno.test("a public address is a plain web address", () => {
  assertEquals(
    parsePublicAddress("https://Example.com/a guild/"),
    "https://example.com/a%20guild/",
  );
  const refused = ["example.com", "javascript:x", "https://a/?b", "https://a/#b", "https://u@a/"];
  assertEquals([...refused, 'https://a"b/'].filter(parsePublicAddress), []);
});

Deno.test("the build refuses invalid content, and says where", async () => {
  using copy = new TempFolder();
  cpSync(GAME_SOURCES.assets, copy.path, { recursive: true });
  copy.save("themes/crucible.theme.jsonc", '{\n  "version" 1\n}');
  await assertRejects(
    () => buildCheckedRelease({ ...GHOSTLIGHT, assets: copy.path }),
    AssetError,
    "assets/themes/crucible.theme.jsonc:2:13: ",
  );
});

Deno.test("any game builds: with a bare page, its own checks, and public files", async () => {
  using folder = new TempFolder();
  const script = '<script type="module" src="src/main.ts"></script>';
  folder.save("index.html", `<!doctype html><img src="/logo.svg">${script}`);
  folder.save("src/main.ts", 'import { devPlugin } from "./dev.ts"; console.log(devPlugin);');
  folder.save("src/dev.ts", 'export const devPlugin = () => alert("a cheat");');
  for (const path of ["public/logo.svg", "public/robots.txt", "assets/data.json"]) {
    folder.save(path, "{}");
  }
  const options = { root: folder.path, devModule: "src/dev.ts" };
  const { files, game } = await buildCheckedRelease(resolveGame(options));
  const page = decode(files.get("index.html"));
  assertMatch(page, /^<!doctype html><html data-assets="assets\/\w+\/manifest.json"/);
  assert(files.has(/<img src="(logo-\w+\.svg)"/.exec(page)![1]) && files.has("robots.txt"));
  assertNotMatch(decode(files.get(game.script)), /a cheat/);

  const check = () => [{ file: "data.json", cause: "it names no door" }];
  await assertRejects(
    () => buildCheckedRelease(resolveGame({ ...options, check })),
    AssetError,
    "assets/data.json: it names no door",
  );
});
