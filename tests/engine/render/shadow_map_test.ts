import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { assert as check, double, property } from "fast-check";
import { GlobalTransform, Occluder } from "../../../mod.ts";
import { NO_SHADOW, RAYS, ShadowMap } from "../../../src/engine/render/extract/shadow_map.ts";

const RANGE = 255;

/** How far light gets along each ray, clockwise from the right. */
function reach(x: number, y: number, ...placed: [Occluder, Partial<GlobalTransform>][]) {
  const map = new ShadowMap();
  map.begin();
  for (const [occluder, place] of placed) {
    map.addOccluder(occluder, Object.assign(new GlobalTransform(), place));
  }
  map.endOccluders();
  if (map.cast(x, y, RANGE) === NO_SHADOW) return [];
  return Array.from({ length: RAYS }, (_, ray) => map.bytes[ray * 4 + 1]);
}

Deno.test("light stops at an occluder's far side, mirrored or not", () => {
  for (const xx of [1, -1]) {
    const depths = reach(0, 0, [Occluder.box(20, 20), { x: 50, xx }]);
    assertAlmostEquals(depths[0], 60, 1);
    assertEquals(depths[RAYS / 2], RANGE);
  }
});

Deno.test("a light inside an occluder shines out, as far as the next", () => {
  const depths = reach(0, 0, [Occluder.circle(10), {}], [Occluder.box(20, 20), { x: 50 }]);
  assertEquals([depths[0], depths[RAYS / 2]], [60, RANGE]);
});

Deno.test("a light with nothing in range needs no shadow", () => {
  assertEquals(reach(0, 0, [Occluder.box(20, 20), { x: 500 }]), []);
});

Deno.test("no ray leaks from a ring of tiles that touch only at their corners", () => {
  const ring = (x: number, y: number) => Math.abs(x - 4) + Math.abs(y - 4) === 4;
  const within = double({ min: 62, max: 109, noNaN: true });
  check(
    property(within, within, (x, y) => {
      const depths = reach(x, y, [Occluder.grid(9, 9, 19, ring), {}]);
      assertEquals(depths.length, RAYS);
      assert(Math.max(...depths) < 140, `a ray got ${Math.max(...depths)} far`);
    }),
    { seed: 3, examples: [[85.5, 85.5], [76, 76], [95, 85.5]] },
  );
});
