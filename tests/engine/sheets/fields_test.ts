import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { App } from "../../../src/engine/app/mod.ts";
import {
  assetCollection,
  AssetKeys,
  AssetServer,
  keyField,
  listKey,
  loadCollection,
  mapKey,
  memorySource,
} from "../../../src/engine/assets/mod.ts";
import { type ImageSettings, SpriteImage } from "../../../src/engine/render/mod.ts";
import {
  AtlasLayout,
  imageField,
  imageKey,
  layoutField,
  layoutKey,
  litMaterialField,
} from "../../../src/engine/sheets/mod.ts";

Deno.test("a layout places frames row by row, with padding and offset", () => {
  const layout = new AtlasLayout({
    tileSize: [16, 24],
    columns: 3,
    rows: 2,
    padding: [2, 1],
    offset: [5, 7],
  });
  assertEquals(layout.frame(0), { x: 5, y: 7, width: 16, height: 24 });
  assertEquals(layout.frame(5), { x: 41, y: 32, width: 16, height: 24 });
  assertThrows(() => layout.frame(6), RangeError, "0 to 5");
});

class Art extends assetCollection({
  hero: imageField("hero.png", "nearest"),
  wall: litMaterialField({ albedo: "wall.png", normal: "wall.normal.png" }),
  walk: layoutField({ tileSize: [8, 8], columns: 4, rows: 1 }),
  skins: keyField("skins", listKey(imageKey())),
  moves: keyField("moves", mapKey(layoutKey())),
}) {}

Deno.test("image fields and keys give the image loader their settings", async () => {
  const settings = new Map<string, ImageSettings>();
  const assets = new AssetServer(memorySource({
    "hero.png": "",
    "wall.png": "",
    "ghost.png": "",
    "art.assets.jsonc": `{ "version": 1, "keys": {
      "skins": ["ghost.png", { "albedo": "hero.png", "sampler": "Nearest" }],
      "moves": { "run": { "tile_size": [4, 4], "columns": 2, "rows": 3 } } } }`,
  })).addLoader({
    type: SpriteImage,
    extensions: ["png"],
    load(_, context) {
      settings.set(context.path, context.settings);
      return new SpriteImage({
        width: 1,
        height: 1,
        pixelWidth: 1,
        pixelHeight: 1,
        albedo: new Uint8Array(4),
      });
    },
  });
  const { world } = new App().insertResource(assets);
  world.initResource(AssetKeys).files.push("art.assets.jsonc");
  const art = await loadCollection(world, Art);
  assertEquals(Object.fromEntries(settings), {
    "hero.png": { sampler: "nearest" },
    "wall.png": { normal: "wall.normal.png" },
    "ghost.png": {},
  });
  assertStrictEquals(art.skins[1], art.hero);
  assertEquals([art.walk.frames.length, art.moves.get("run")?.frames.length], [4, 6]);
});
