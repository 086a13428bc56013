import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { clamp, damp, Ease, moveToward, smoothstep, turnBetween, vec2 } from "../../../mod.ts";

Deno.test("every easing runs from 0 to 1 without a jump", () => {
  assertEquals(Object.keys(Ease).length, 22);
  for (const [name, ease] of Object.entries(Ease)) {
    assertAlmostEquals(ease(0), 0, 1e-12, name);
    assertAlmostEquals(ease(1), 1, 1e-12, name);
    for (let step = 0; step < 1000; step++) {
      assertLess(Math.abs(ease((step + 1) / 1000) - ease(step / 1000)), 0.025, name);
    }
  }
});

Deno.test("easings have their usual shapes", () => {
  assertEquals([Ease.inQuad(0.5), Ease.outCubic(0.5), Ease.inOutQuad(0.25)], [0.25, 0.875, 0.125]);
  assertAlmostEquals(Ease.outBack(0.58), 1.1, 1e-3);
  assertGreater(Ease.outElastic(0.15), 1.3);
  assertAlmostEquals(Ease.outBounce(4 / 11), 1);
  assertAlmostEquals(Ease.outBounce(6 / 11), 0.75);
});

Deno.test("damping covers the same way at any frame rate, and none in no time", () => {
  const after = (frames: number) =>
    Array.from({ length: frames }).reduce<number>((at) => damp(at, 10, 2, 1 / frames), 0);
  assertAlmostEquals(after(30), 10 * (1 - Math.exp(-2)));
  assertAlmostEquals(after(144), after(30));
  assertEquals([damp(3, 10, Infinity, 0.1), damp(3, 10, Infinity, 0)], [10, 3]);
});

Deno.test("the scalar helpers stop at their limits", () => {
  assertEquals([clamp(-1), clamp(0.3), clamp(9, 2, 5)], [0, 0.3, 5]);
  assertEquals([1, 2.5, 3, 5].map((at) => smoothstep(2, 4, at)), [0, 0.15625, 0.5, 1]);
  assertEquals([moveToward(0, 10, 3), moveToward(0, -10, 3), moveToward(0.1, 0.3, 3)], [
    3,
    -3,
    0.3,
  ]);
  assertAlmostEquals(turnBetween(0.1, 4 * Math.PI - 0.1), -0.2);
});

Deno.test("vectors add, measure and turn clockwise with Y down", () => {
  const a = { x: 3, y: 4 }, zero = { x: 0, y: 0 };
  assertEquals([vec2.length(a), vec2.distance(a, { x: 3, y: 6 }), vec2.dot(a, a)], [5, 2, 25]);
  assertEquals(vec2.lerp(a, { x: 5, y: 0 }, 0.5), { x: 4, y: 2 });
  assertEquals([vec2.limit(a, 2.5), vec2.limit(a, 9)], [{ x: 1.5, y: 2 }, a]);
  assertEquals([vec2.normalize(zero), vec2.limit(zero, 0)], [zero, zero]);
  assertAlmostEquals(vec2.normalize(a).y, 0.8);
  assertAlmostEquals(vec2.rotate(a, Math.PI / 2).x, -4);
  assertAlmostEquals(vec2.distance(vec2.fromAngle(vec2.angle(a), 5), a), 0, 1e-12);
});
