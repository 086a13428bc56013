import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { HeroLight, LightZone, Telegraph } from "../../mod.ts";
import { sampleMood } from "../../src/lighting/atmosphere/ambient.ts";
import { essentialGlow, ghostDepth, type Glow, heroGlow } from "../../src/lighting/heroes/glow.ts";
import { POLICIES } from "../../src/lighting/quality/levels.ts";
import { footprintOf } from "../../src/lighting/telegraphs/footprint.ts";
import { TelegraphTiming } from "../../src/lighting/telegraphs/timing.ts";
import { withSaturation } from "../../src/lighting/telegraphs/palette.ts";

const blank = (): Glow => ({ intensity: 0, color: [0, 0, 0] });
const glow = (hero: Partial<HeroLight>, time: number, motion = 1) =>
  heroGlow(new HeroLight(hero), time, motion, blank());

function timingAt(age: number) {
  const timing = new TelegraphTiming();
  assert(timing.seek(new Telegraph().phases, age));
  return timing;
}

Deno.test("selected, at 15 of 60 health and t = 0.5: no boost, and 399.7", () => {
  assertAlmostEquals(glow({ selected: true, health: 15 / 60 }, 0.5).intensity, 399.7, 0.05);
});

Deno.test("an unselected hero is a steady 100, or throbs red near death", () => {
  assertEquals(glow({}, 7), { intensity: 100, color: [0.8, 0.8, 0.9] });
  const dying = glow({ health: 0.125 }, Math.PI / 10);
  assertAlmostEquals(dying.intensity, 150);
  assertEquals(dying.color, [1, 0.2, 0.2]);
});

Deno.test("8 of 50 health under twelve newer ghosts has depth 0.8 and pulses red", () => {
  const ghost = { health: 8 / 50, ghostAge: 12 };
  assertEquals(ghostDepth(new HeroLight(ghost)), 0.8);
  assertEquals(ghostDepth(new HeroLight({ ghostAge: 12 })), 0.15);
  assertEquals(glow(ghost, 0), { intensity: 168, color: [1, 0.3, 0.3] });
  assertAlmostEquals(glow(ghost, Math.PI / 8).intensity, 240);
});

Deno.test("at Emergency only the selected hero and those under 15% are lit", () => {
  const heroes = [{ selected: true }, { health: 0.14 }, { health: 0.2 }, {}];
  const lit = heroes.map((hero) => essentialGlow(new HeroLight(hero), blank()).intensity);
  assertEquals(lit, [200, 150, 0, 0]);
});

Deno.test("danger at p = 0.6 has base 840 and rate 6.6; at High, half a pulse gives 806.4", () => {
  const timing = timingAt(2.8);
  assertAlmostEquals(timing.base, 840);
  assertAlmostEquals(timing.pulseRate, 6.6);
  timing.pulseAngle = Math.asin(0.5);
  assertAlmostEquals(timing.intensity(POLICIES.high, 1), 806.4);
});

Deno.test("each phase has its intensity and saturation", () => {
  const rows = [0.5, 1.75, 3.02, 3.275].map(timingAt)
    .map(({ phase, base, saturation }) => [phase, Math.round(base), saturation]);
  assertEquals(rows, [
    ["buildUp", 100, 0.7],
    ["warning", 500, 1],
    ["execution", 2000, 1.2],
    ["execution", 150, 0.6],
  ]);
  assertEquals(timingAt(0).intensity(POLICIES.emergency, 1), 50);
  const grey: number[] = [];
  withSaturation([1, 0, 0], 0, grey);
  assertEquals(grey, [0.299, 0.299, 0.299]);
});

Deno.test("the pulse's angle is the integral of its rate", () => {
  const step = 0.001;
  let integral = 0;
  for (let age = step / 2; age < 2.99; age += step) {
    integral += timingAt(age).pulseRate * step;
    assertAlmostEquals(timingAt(age + step / 2).pulseAngle, integral, 1e-6);
  }
});

Deno.test("reduced motion stills every pulse and flash, and keeps the light", () => {
  for (const hero of [{ selected: true }, { health: 0.1 }, { health: 0.1, ghostAge: 2 }]) {
    assertEquals(glow(hero, 0, 0), glow(hero, 0.4, 0));
    assert(glow(hero, 0, 0).intensity > 100);
  }
  const [before, after] = [2.99, 3.01].map((age) => timingAt(age).intensity(POLICIES.ultra, 0));
  assertAlmostEquals(before, after, 2);
});

Deno.test("the mood blends between its keys and around the end of the cycle", () => {
  const mood = [{ at: 10, intensity: 1 }, { at: 110, intensity: 2 }];
  const at = (time: number) => sampleMood(new LightZone({ mood, time }), []);
  assertEquals([10, 60, 110, 120, 0].map(at), [1, 1.5, 2, 1.5, 1.5]);
  assertEquals(sampleMood(new LightZone(), []), 1);
});

Deno.test("a footprint's rectangles cover exactly its tiles", () => {
  const mask = Uint8Array.of(1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1);
  const { rects, area, x, y } = footprintOf({ columns: 4, tileSize: 2, mask });
  const covers = mask.map((_, at) => {
    let count = 0;
    for (let i = 0; i < rects.length; i += 4) {
      const dx = at % 4 * 2 + 1 - x - rects[i], dy = (at >> 2) * 2 + 1 - y - rects[i + 1];
      count += Number(Math.abs(dx) < rects[i + 2] && Math.abs(dy) < rects[i + 3]);
    }
    return count;
  });
  assertEquals([covers, area], [mask, 32]);
});
