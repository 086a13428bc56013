import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  AccentLight,
  App,
  Camera,
  defaultPlugins,
  indirectLightPlugin,
  LightGrid,
  lightingPlugin,
  LightZone,
  Occluder,
  Quality,
  type QualityLevel,
  Sprite,
  Transform,
} from "../../mod.ts";
import { Grids } from "../../src/engine/indirect/plugin.ts";
import { Frame } from "../../src/engine/render/extract/frame.ts";

function room(level: QualityLevel, fields: Partial<AccentLight> = {}) {
  const app = new App().addPlugins(defaultPlugins(), indirectLightPlugin, lightingPlugin);
  const { world } = app,
    grid = new LightGrid({ bounce: 0 }),
    zone = new LightZone({ focused: true });
  const put = (...components: object[]) => {
    const place = new Transform({ x: 300, y: 300 });
    world.spawn(place, ...components);
    return place;
  };
  world.resource(Quality).mode = level;
  world.spawn(grid, zone);
  const camera = put(new Camera());
  put(new AccentLight({ baked: true, intensity: 170, ...fields }));
  app.update();
  const scene = world.resource(Grids).all.get(grid)!, { lights } = world.resource(Frame);
  /** The red of the first point light in a list, or 0. */
  const red = ({ batches: [points] }: typeof lights) => points.count && points.data[4];
  const bakesAfter = (change: () => unknown) => {
    const { version } = scene;
    change();
    app.update();
    return scene.version > version;
  };
  return {
    app,
    grid,
    zone,
    camera,
    put,
    bakesAfter,
    baked: () => red(scene.lights),
    live: () => red(lights),
  };
}

Deno.test("a steady lamp is baked whole at every level, and is never live", () => {
  for (const level of ["ultra", "low", "emergency"] as const) {
    const { baked, live } = room(level);
    assertEquals([baked(), live()], [1, 0]);
  }
});

Deno.test("a pulsing lamp is baked at its dimmest and pulses live, or is baked at rest", () => {
  const pulsing = { animation: "pulse", amount: 0.25 } as const;
  const { app, zone, baked, live } = room("ultra", pulsing);
  zone.time = 0.25;
  app.update();
  assertAlmostEquals(baked(), 0.75, 1e-6);
  assertAlmostEquals(baked() + live(), 1.25, 1e-6);
  const low = room("low", pulsing);
  assertEquals([low.baked(), low.live()], [1, 0]);
});

Deno.test("a grid is baked again when what stands still changes, and at no other time", () => {
  const { app, grid, zone, camera, put, bakesAfter } = room("ultra", {
    animation: "flicker",
    shadows: true,
  });
  const floor = new Sprite({ width: 40, height: 40, backdrop: true });
  const block = Occluder.box(20, 20),
    wall = put(block),
    walker = put(Occluder.circle(5).with({ moves: true }));
  const figure = put(new Sprite({ width: 9, height: 9, glow: 2 }));
  put(floor);
  app.update();
  const kept = [
    () => zone.time += 0.3,
    () => zone.mood = [{ at: 0, intensity: 0.5 }],
    () => camera.x += 500,
    () => walker.x += 9,
    () => figure.x += 9,
  ];
  const changed = [
    () => wall.x += 9,
    () => floor.glow = 1,
    () => grid.reach *= 2,
    () => grid.height -= 1,
    () => block.moves = true,
  ];
  assertEquals([kept.map(bakesAfter), changed.map(bakesAfter)], [
    kept.map(() => false),
    changed.map(() => true),
  ]);
  assertEquals(grid.intensity, 0.5);
});

Deno.test("a grid with no size or reach is refused by name", () => {
  for (const [field, value] of [["reach", -1], ["cellSize", 0], ["width", NaN]] as const) {
    const { app, grid } = room("ultra"), errors: string[] = [];
    app.setErrorHandler((error) => void errors.push(String(error)));
    grid[field] = value;
    app.update();
    assertEquals(errors, [
      `RangeError: A LightGrid's ${field} must be a number above 0, not ${value}`,
    ]);
  }
});
