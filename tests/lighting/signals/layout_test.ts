import { assertEquals, assertGreater } from "@std/assert";
import {
  App,
  Camera,
  defaultPlugins,
  HeroLight,
  lightingPlugin,
  Telegraph,
  Transform,
} from "../../../mod.ts";
import { Frame } from "../../../src/engine/render/extract/frame.ts";
import { Glyph } from "../../../src/lighting/signals/signals.ts";

const TILES = { columns: 2, tileSize: 19, mask: Uint8Array.of(1, 1) };

/** The glyphs that some components make, when each stands at an (x, y). */
function glyphsOf(...things: [component: object, x: number, y: number][]) {
  const app = new App().addPlugins(defaultPlugins(), lightingPlugin), { world } = app;
  world.spawn(new Camera());
  for (const [component, x, y] of things) world.spawn(component, new Transform({ x, y }));
  app.update();
  const { data, count } = world.resource(Frame).overlays.at(-1)!.records;
  return Array.from(
    { length: count },
    (_, i) => ({ x: data[16 * i], y: data[16 * i + 1], glyph: data[16 * i + 7] }),
  );
}

Deno.test("a tile under two attacks shows only the emblem of the one that lands first", () => {
  const soon = new Telegraph({
    damage: "ice",
    tiles: { ...TILES, mask: Uint8Array.of(0, 1) },
    start: -1,
  });
  const glyphs = glyphsOf([soon, 0, 0], [new Telegraph({ damage: "fire", tiles: TILES }), 0, 0]);
  assertEquals(glyphs.map(({ x, glyph }) => [x, glyph]), [[9.5, Glyph.fire], [28.5, Glyph.ice]]);
});

Deno.test("an emblem steps aside for a heart, and stays on its tile", () => {
  const tiles = { columns: 3, tileSize: 19, mask: new Uint8Array(9).fill(1) };
  const glyphs = glyphsOf([new Telegraph({ tiles }), 0, 0], [
    new HeroLight({ health: 0.1 }),
    28.5,
    28.5,
  ]);
  const emblem = glyphs[4], heart = glyphs[9];
  assertGreater(Math.hypot(emblem.x - heart.x, emblem.y - heart.y), 12);
  assertEquals([emblem.x, emblem.y].map((at) => Math.floor(at / 19)), [1, 1]);
});

Deno.test("a badge is drawn over any emblem that could not keep clear of it", () => {
  const glyphs = glyphsOf([new Telegraph({ damage: "ice" }), 9, -40], [
    new Telegraph({ tiles: TILES }),
    0,
    0,
  ]);
  assertEquals(glyphs.map(({ glyph }) => glyph), [Glyph.physical, Glyph.physical, Glyph.ice]);
});

Deno.test("two strikes on one hero each get a badge of their own, on a pixel's centre", () => {
  const [first, second] = glyphsOf([new Telegraph(), 0.3, 0.1], [new Telegraph(), 0.3, 0.1]);
  assertGreater(Math.hypot(first.x - second.x, first.y - second.y), 15);
  assertEquals([second.x, second.y].map((at) => Math.abs(at % 1)), [0.5, 0.5]);
});
