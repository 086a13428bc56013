import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  AccentLight,
  App,
  Camera,
  defaultPlugins,
  HeroLight,
  lightingPlugin,
  LightZone,
  Quality,
  Telegraph,
  Transform,
} from "../../mod.ts";
import { Frame } from "../../src/engine/render/extract/frame.ts";
import { Director } from "../../src/lighting/director/director.ts";

function scene() {
  const app = new App().addPlugins(defaultPlugins(), lightingPlugin), { world } = app;
  app.setErrorHandler((error) => {
    throw error;
  });
  world.spawn(new Camera(), new Transform({ x: 640, y: 360 }));
  const put = <T extends object>(component: T, x: number, y = 100) => {
    world.spawn(component, new Transform({ x, y }));
    return component;
  };
  const settle = () => {
    for (let frame = 0; frame < 30; frame++) app.update();
  };
  const director = world.resource(Director), frame = world.resource(Frame);
  const fadeOf = (source: object) => director.requestOf(source).fade;
  return { app, put, settle, fadeOf, director, frame, quality: world.resource(Quality) };
}

Deno.test("the budget is spent by rank", () => {
  const { put, settle, fadeOf, quality } = scene();
  const sources = [
    put(new AccentLight(), 100),
    put(new HeroLight(), 200),
    put(new HeroLight({ selected: true }), 300),
    put(new HeroLight({ health: 0.1, ghostAge: 0 }), 400),
    put(new Telegraph({ phases: { buildUp: 0, warning: 99, danger: 1, execution: 1 } }), 500),
  ].reverse();
  for (let lights = 5; lights >= 0; lights--) {
    quality.overrides.lights = lights;
    settle();
    assertEquals(sources.map(fadeOf), sources.map((_, rank) => Number(rank < lights)));
  }
});

Deno.test("a light that loses or regains its place fades, and does not pop", () => {
  const { app, put, settle, fadeOf, quality } = scene(), lamp = put(new AccentLight(), 100);
  settle();
  for (const lights of [0, 1]) {
    quality.overrides.lights = lights;
    for (let frame = 0; frame < 30; frame++) {
      const before = fadeOf(lamp);
      app.update();
      assertAlmostEquals(fadeOf(lamp), before, 0.06);
    }
    assertEquals(fadeOf(lamp), lights);
  }
});

Deno.test("off-screen lights cost nothing, and Cinematic lifts the budget", () => {
  const { put, settle, frame, quality } = scene();
  for (let i = 0; i < 400; i++) put(new AccentLight(), 9000), put(new AccentLight(), i);
  for (const [mode, lights] of [["low", 60], ["ultra", 300], ["cinematic", 400]] as const) {
    quality.mode = mode;
    settle();
    assertEquals(frame.lights.count, lights);
  }
});

Deno.test("a stack shares the light of the one who matters most", () => {
  const { put, settle, frame, fadeOf } = scene();
  const ghosts = Array.from({ length: 15 }, (_, ghostAge) => put(new HeroLight({ ghostAge }), 100));
  ghosts[9].health = 0.1;
  settle();
  assertEquals([frame.lights.count, fadeOf(ghosts[9])], [1, 1]);
});

Deno.test("atmosphere goes to the focused zone and the nearest, by level", () => {
  const { put, settle, director, quality } = scene();
  const lamps = Array.from({ length: 9 }, (_, i) => {
    put(new LightZone({ width: 100, height: 100, focused: i === 8 }), i * 120, 50);
    return put(new AccentLight(), i * 120 + 50);
  });
  const expected = { ultra: 9, high: 6, medium: 4, low: 1, emergency: 0 } as const;
  for (const [mode, count] of Object.entries(expected)) {
    quality.mode = mode as keyof typeof expected;
    settle();
    const lit = lamps.filter((lamp) => director.requests.includes(director.requestOf(lamp)));
    assertEquals(lit.map((lamp) => lamps.indexOf(lamp)), [...lamps.keys()].slice(9 - count));
  }
});

Deno.test("atmosphere is suppressed by its share as an attack lands", () => {
  const { app, put, director } = scene(), zone = put(new LightZone({ suppression: 0.3 }), 0, 0);
  const request = director.requestOf(put(new AccentLight(), 100));
  put(new Telegraph({ start: 1 }), 500);
  const [calm, landing, after] = [0, 4, 5].map((time) => {
    zone.time = time;
    app.update();
    return request.intensity;
  });
  assertAlmostEquals(landing / calm, 0.7);
  assertEquals(after, calm);
});

Deno.test("with no lights to spend, the signals are all still there", () => {
  const [lit, unlit] = [300, 0].map((budget) => {
    const { put, settle, frame, quality } = scene();
    put(new HeroLight({ selected: true, health: 0.1 }), 100);
    const tiles = { columns: 2, tileSize: 19, mask: Uint8Array.of(1, 1, 0, 1) };
    put(new Telegraph({ shape: { kind: "tiles" }, tiles }), 300);
    quality.overrides.lights = budget;
    settle();
    assertEquals(frame.lights.count > 0, budget > 0);
    return frame.overlays.map(({ records }) => records.count);
  });
  assertEquals([unlit, lit.slice(0, 2), lit[2] > 3], [lit, [3, 3], true]);
});
