import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { launchBrowser, openTab, serveModule, type Tab } from "../../../src/tools/browser/mod.ts";
import { hideFloatTargets } from "../../../src/tools/legibility/check_tab.ts";
import { on } from "./on_stage.ts";
import {
  type Box,
  HEIGHT,
  REACH,
  type Rgb,
  type Room,
  shapeAt,
  traceLight,
  WIDTH,
} from "./path_tracer.ts";

const TILE = 19, PATHS = 8000;
const STONE: Rgb = [0.7, 0.7, 0.7], FLOOR: Rgb = [0.4, 0.4, 0.4], LAVA: Rgb = [1, 0.6, 0.3];

const tiles = (...box: Box) => box.map((edge) => edge * TILE) as Box;
const wall = (box: Box, paint = STONE) => ({ box: tiles(...box), paint, wall: true });
const pool = (box: Box, glow: number) => ({ box: tiles(...box), paint: LAVA, glow });
const lamp = (x: number, y: number) => ({
  x: x * TILE,
  y: y * TILE,
  range: 260,
  height: 60,
  intensity: 3,
});
const moving = (x: number, y: number, side = 2): Room => ({
  floor: FLOOR,
  shapes: [wall([9, 4, 10, 10]), pool([x, y, x + side, y + side], 6)],
  lamps: [],
  live: true,
});
const sealed = (shift: number): Room => ({
  floor: FLOOR,
  shapes: [
    pool([1, 2, 9, 12], 4),
    ...([[10, 2, 11, 12], [17, 2, 18, 12], [11, 2, 17, 3], [11, 11, 17, 12]] as Box[])
      .map((box) => wall(box.map((edge) => edge + shift) as Box)),
  ],
  lamps: [lamp(9.5, 7)],
});

const ROOMS: Record<string, Room> = {
  "a lit corridor's corner": {
    floor: FLOOR,
    shapes: [wall([0, 1, 15, 2]), wall([14, 2, 15, 14]), wall([0, 6, 10, 14])],
    lamps: [lamp(5, 4)],
  },
  "a coloured wall": {
    floor: FLOOR,
    shapes: [wall([12, 2, 13, 12], [0.95, 0.15, 0.1])],
    lamps: [lamp(9, 7)],
  },
  "a thin slit": {
    floor: FLOOR,
    shapes: [pool([3, 3, 7, 11], 4), wall([8, 0, 9, 6.5]), wall([8, 7.5, 9, 14])],
    lamps: [],
  },
  "a large glowing pool": {
    floor: FLOOR,
    shapes: [pool([4, 4, 12, 10], 2), pool([10, 2, 13, 6], 2), wall([15, 5, 16, 9])],
    lamps: [],
  },
  "a sealed room": sealed(0),
  "a moving source, at its start": moving(4, 6),
  "a moving source, between cells": moving(6.23, 2.61),
  "a moving source, past the wall": moving(11.4, 9.8),
  "a live lamp": { floor: FLOOR, shapes: [wall([12, 2, 13, 12])], lamps: [lamp(9, 7)], live: true },
};

/** The middle of every tile. */
const POINTS = Array.from({ length: 20 * 14 }, (_, tile): [number, number] => [
  tile % 20 * TILE + 9,
  Math.floor(tile / 20) * TILE + 9,
]);

/** The renderer's indirect light at some points, in linear units. `most` is the most it can show. */
async function render(
  tab: Tab,
  room: Room,
  points: [number, number][],
  most: number,
): Promise<Rgb[]> {
  const grid = { width: WIDTH, height: HEIGHT, cellSize: TILE / 2, reach: REACH };
  const bytes = await on(tab, (s, { room, points, most, grid }) => {
    s.settings.view = "indirect";
    // That view shows light on a quarter-white surface.
    Object.assign(s.camera, { clearColor: room.floor, exposure: 4 / most });
    Object.assign(s.eye, { x: grid.width / 2, y: grid.height / 2 });
    s.put({}, new s.LightGrid(grid));
    room.shapes.forEach(({ box: [left, top, right, bottom], paint, glow = 0, wall }, z) => {
      const width = right - left, height = bottom - top, backdrop = !room.live || !glow;
      s.put(
        { x: left + width / 2, y: top + height / 2, z },
        new s.Sprite({ width, height, tint: paint, glow, backdrop }),
        ...wall ? [s.Occluder.box(width, height)] : [],
      );
    });
    for (const { x, y, ...lamp } of room.lamps) {
      s.put({ x, y }, new s.PointLight({ ...lamp, shadows: true, baked: !room.live }));
    }
    return s.look(...points);
  }, { room, points, most, grid });
  return bytes.map((color) => color.map((byte) => (byte / 255) ** 2 * most) as Rgb);
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** The mean difference from the path tracer, as a share of its mean light. */
async function errorIn(
  tab: Tab,
  room: Room,
  only = (_x: number, _y: number) => true,
): Promise<number> {
  const points = POINTS.filter(([x, y]) => !shapeAt(room, x, y)?.wall && only(x, y));
  const expected = points.flatMap(([x, y]) => traceLight(room, x + 0.5, y + 0.5, PATHS));
  const found = (await render(tab, room, points, 1.5 * Math.max(...expected))).flat();
  return total(found.map((value, i) => Math.abs(value - expected[i]))) / total(expected);
}

Deno.test("indirect light", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./stage.ts", import.meta.url));
  const viewport = { width: WIDTH, height: HEIGHT };
  await using tab = await openTab(browser, host.url, { viewport });
  const judge = (name: string, error: number, limit: number) => {
    console.log(`${name}: ${(100 * error).toFixed(1)}%`);
    assertLess(error, limit, name);
  };

  for (const [name, room] of Object.entries(ROOMS)) {
    await t.step(
      `${name} is within a tenth of the path tracer`,
      async () => judge(name, await errorIn(tab, room), 0.1),
    );
  }

  await t.step("things only two or three cells across are blurred, within limits", async () => {
    judge("a source of three cells", await errorIn(tab, moving(6.23, 2.61, 1.5)), 0.15);
    judge(
      "past the slit alone",
      await errorIn(tab, ROOMS["a thin slit"], (x) => x > 9 * TILE),
      0.3,
    );
  });

  await t.step("under 2% leaks through a wall of one tile, on the grid or off it", async () => {
    for (const shift of [0, 0.13, 0.3]) {
      const side = (x: number) =>
        [4, 5.5, 7, 8.5, 10].map((y): [number, number] => [(x + shift) * TILE, y * TILE]);
      const outside = await render(tab, sealed(shift), side(9.75), 8);
      const inside = await render(
        tab,
        sealed(shift),
        [...side(11.05), ...side(11.5), ...side(14)],
        0.5,
      );
      judge("leak", Math.max(...inside.flat()) / Math.max(...outside.flat()), 0.02);
    }
  });

  await t.step(
    "it costs the same draws for one source as for five hundred, and keeps no history",
    async () => {
      const { calls, same, lit } = await on(tab, (s) => {
        s.put({ x: -190, y: -133 }, new s.LightGrid({ width: 380, height: 266 }));
        const spark = () => new s.Sprite({ width: 9, height: 9, glow: 4 });
        const first = s.put({}, spark()), before = s.pixels(), [[lit]] = s.look([20, 0]);
        for (const x of [40, 80, 0]) first.x = x, s.pixels();
        const same = s.pixels().every((byte, at) => byte === before[at]);
        const calls = [s.callsIn("Indirect")];
        for (let i = 1; i < 500; i++) {
          s.put({ x: 150 * Math.sin(i), y: 99 * Math.sin(i * 1.7) }, spark());
        }
        return { calls: [...calls, s.callsIn("Indirect")], same, lit };
      });
      assertEquals([calls[1], same], [calls[0], true]);
      assertGreater(Math.min(lit, calls[0]), 10);
    },
  );

  await t.step(
    "a baked light looks as a live one does, is drawn once, dims, and follows a change",
    async () => {
      const { live, baked, calls, dimmed, moved } = await on(tab, (s) => {
        const grid = new s.LightGrid({ width: 380, height: 266, bounce: 0, live: false });
        const lamp = new s.PointLight({ range: 160, intensity: 0.6, shadows: true });
        const points: [number, number][] = [[-40, 0], [20, 50], [60, 0], [-100, -30]],
          calls: number[] = [];
        const look = () =>
          s.look(...points).map(([red]) => (calls.push(s.renderer.stats.drawCalls), red));
        s.put({ x: -190, y: -133 }, grid);
        s.put({ x: -100, y: -30 }, new s.Sprite({ image: s.leaning(220, 100) }));
        s.put({ x: 20 }, s.Occluder.box(20, 20));
        const place = s.put({ x: -40 }, lamp), live = look();
        lamp.baked = true;
        s.settings.shadows = false;
        const baked = look();
        grid.intensity = 0.25;
        const dimmed = look();
        place.x = 60;
        return { live, baked, dimmed, moved: look(), calls: calls.filter((_, i) => i % 4 === 0) };
      });
      live.forEach((red, i) => assertAlmostEquals(baked[i], red, 5));
      baked.forEach((red, i) => assertAlmostEquals(dimmed[i], red / 2, 3));
      assertEquals([live[2] < 3, moved[2] > 80, moved[0] < 3], [true, true, true]);
      assertEquals([calls[1] > 20, calls[2], calls[3] > 20], [true, 2, true]);
    },
  );
  assertEquals(tab.errors, []);

  await t.step("it holds without float targets", async () => {
    await using plain = await openTab(browser, host.url, {
      viewport,
      prepare: (page) => page.addInitScript(hideFloatTargets),
    });
    judge("eight bits", await errorIn(plain, ROOMS["a large glowing pool"]), 0.1);
    assertEquals(plain.errors, []);
  });
});
