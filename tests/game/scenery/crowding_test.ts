import { assertEquals } from "@std/assert";
import { measureCrowding } from "../../../src/game/presentation/scenery/crowding.ts";
import type { Arena } from "../../../src/game/world/arenas/mod.ts";

/** Of the selected hero and of a ghost, among so many in a row who each took a step at tick 100. */
function crowdingOf(count: number, zoom: number, { time = 104, gap = 0 } = {}): number[] {
  const heroes = Array.from({ length: count }, (_, i) => ({
    present: true,
    alive: true,
    stepStart: 100,
    stepTicks: 8,
    drawnX: () => i * gap,
    drawnY: () => 0,
  }));
  const out = new Float32Array(count);
  measureCrowding(
    { state: { heroes }, time, speed: 1, selected: 0 } as unknown as Arena,
    zoom,
    out,
  );
  return [out[0], out[1]];
}

Deno.test("a ghost is crowded only while many move close by, large on the screen", () => {
  assertEquals(crowdingOf(24, 2), [0, 1]);
  for (
    const calm of [
      crowdingOf(5, 3),
      crowdingOf(40, 0.5),
      crowdingOf(24, 2, { time: 200 }),
      crowdingOf(24, 2, { gap: 3 }),
    ]
  ) {
    assertEquals(calm, [0, 0]);
  }
});
