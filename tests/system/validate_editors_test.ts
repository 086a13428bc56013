import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { formatFault } from "../../mod.ts";
import { GHOSTLIGHT } from "../../src/tools/ghostlight/game.ts";
import { decode, encode, readFolder } from "../../src/tools/site/files.ts";
import { resolveGame } from "../../src/tools/site/game.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { validateAssets } from "../../src/tools/validate/validate_assets.ts";
import { validateFile } from "../../src/tools/validate/validate_file.ts";

const FIXTURES = join(PROJECT_ROOT, "tests/fixtures/tiled");

Deno.test("validate reads each kind of Tiled's files alone", async () => {
  for (const name of ["features.tmx", "features.tmj", "infinite.tmj", "tiles.tsx", "post.tx"]) {
    assertEquals((await validateFile(GHOSTLIGHT, join(FIXTURES, name))).faults, [], name);
  }
});

Deno.test("validate finds faults in maps, tilesets, sheets and fonts, and leaves other JSON", async () => {
  const files = readFolder(FIXTURES);
  const edit = (from: string, to: string, before: string, after: string) =>
    files.set(to, encode(decode(files.get(from)).replace(before, after)));
  edit("infinite.tmx", "infinite.tmx", "orthogonal", "staggered");
  edit("tiles.tsx", "unused.tsx", 'tileid="5"', 'tileid="6"');
  const frames = [{ frame: { x: 0, y: 0, w: 8, h: 8 } }];
  files.set("good.json", encode(JSON.stringify({ frames, meta: { image: "sky.png" } })));
  files.set("hero.json", encode(JSON.stringify({ frames, meta: { image: "hero.png" } })));
  files.set("scores.json", encode('{ "frames": 3 }'));
  files.set("title.ttf", encode("not a font"));
  const { faults } = await validateAssets(resolveGame({ root: PROJECT_ROOT }), files);
  assertEquals(faults.map(formatFault).sort(), [
    'hero.json:1:65: "hero.png": no such file',
    'infinite.tmx:2:1: orientation: "staggered" is not supported; only orthogonal maps can be read',
    "title.ttf: this is not a WOFF2, WOFF, TrueType or OpenType font",
    "unused.tsx:13:4: the animation shows tile 6, but there is no such tile",
  ]);
});
