import { assertEquals } from "@std/assert";
import type { Arena } from "../../../src/game/arenas/mod.ts";
import { ghostClarity } from "../../../src/game/scenery/cast/bustle.ts";

/** So many heroes, who each took a step at tick 100. */
function clarityOf(count: number, zoom: number, { time = 104, speed = 1 } = {}) {
  const hero = { present: true, alive: true, stepStart: 100, stepTicks: 8 };
  const arena = { state: { heroes: Array(count).fill(hero) }, time, speed };
  return ghostClarity(arena as unknown as Arena, zoom);
}

Deno.test("ghosts recede only while many move, large on the screen", () => {
  assertEquals([clarityOf(8, 2), clarityOf(36, 1), clarityOf(24, 2)], [1, 1, 0]);
  assertEquals(clarityOf(36, 1, { speed: 2 }), 0);
  assertEquals(clarityOf(24, 2, { time: 200 }), 1);
});
