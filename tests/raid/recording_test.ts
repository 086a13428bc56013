import { assert, assertEquals, assertThrows } from "@std/assert";
import { array, assert as forAll, integer, property, tuple } from "fast-check";
import {
  CYCLE_TICKS,
  DIRECTIONS,
  hashState,
  packInput,
  Recording,
  Refusal,
} from "../../src/raid/mod.ts";
import { shipped } from "./shipped.ts";
import {
  DOWN,
  FAR,
  FIRST,
  LEFT,
  mapWith,
  NEAR,
  play,
  RIGHT,
  SECOND,
  stage,
  take,
} from "./staging.ts";

const hero = { id: 50, name: "Live", classId: "mage" };

function run(recording: Recording, ticks: number, dx = 0, dy = 0): void {
  for (let i = 0; i < ticks; i++) {
    recording.hold(dx, dy);
    recording.step();
  }
}

Deno.test("a tap is one step, whether it lasts no time or a sixth of a second", () => {
  for (const heldTicks of [0, 1, 10]) {
    const recording = new Recording(stage(), [], hero);
    recording.tap(-1, 0);
    run(recording, heldTicks, -1, 0);
    run(recording, 60);
    assertEquals(recording.hero.x, FAR[0] - 1);
  }
});

Deno.test("a held key repeats at walking pace, and the step is drawn smoothly", () => {
  const recording = new Recording(stage(), [], hero);
  recording.tap(-1, 0);
  run(recording, 30, -1, 0);
  assertEquals(recording.commit().inputs, [0, 11, 19, 27].map((tick) => packInput(tick, LEFT)));
  assertEquals([recording.hero.x, recording.hero.drawnX(31)], [56, 56.5]);
});

Deno.test("a tap during a step is taken when the step ends", () => {
  const recording = new Recording(stage(), [], hero);
  recording.tap(-1, 0);
  run(recording, 2);
  recording.tap(0, 1);
  run(recording, 30);
  assertEquals(recording.commit().inputs, [packInput(0, LEFT), packInput(8, DOWN)]);
});

Deno.test("walls block without filling the take, and a diagonal slides along them", () => {
  const recording = new Recording(stage({ map: mapWith(["#", 61, 15]) }), [], hero);
  run(recording, 100, 1, 0);
  assertEquals([recording.hero.x, recording.commit().inputs.length], [60, 1]);
  run(recording, 1, 1, 1);
  assertEquals([recording.hero.x, recording.hero.y], [60, 16]);
});

Deno.test("an ability pressed just early fires when ready; one pressed long before does not", () => {
  const pressedAt = (tick: number) => {
    const recording = new Recording(stage(), [], hero);
    recording.use(0);
    run(recording, tick);
    recording.use(0);
    run(recording, 700);
    return recording.commit().inputs;
  };
  assertEquals(pressedAt(590), [packInput(0, FIRST), packInput(600, FIRST)]);
  assertEquals(pressedAt(300), [packInput(0, FIRST)]);
});

Deno.test("a recording stops at the cycle's end", () => {
  const recording = new Recording(stage(), [], hero);
  run(recording, CYCLE_TICKS + 5);
  assert(recording.finished);
  assertEquals(recording.commit().end, CYCLE_TICKS);
});

Deno.test("a 41st hero is refused before recording, and not after", () => {
  const forty = Array.from({ length: 40 }, (_, id) => take(id, "mage", FAR));
  assertThrows(() => new Recording(stage(), forty, hero), Refusal, "at most 40");
  assertEquals(new Recording(stage(), forty, forty[3].hero).state.heroes.length, 40);
});

Deno.test("a ghost does just what the live hero did, also when re-recorded from any tick", () => {
  const encounter = shipped("labyrinth");
  const sign = integer({ min: -1, max: 1 });
  const presses = array(tuple(sign, sign, sign, integer({ min: 1, max: 60 })), { minLength: 8 });
  const perform = (recording: Recording, script: [number, number, number, number][]) => {
    for (const [dx, dy, slot, ticks] of script) {
      recording.tap(dx, dy);
      if (slot >= 0) recording.use(slot);
      run(recording, ticks, dx, dy);
    }
    const committed = recording.commit();
    const replayed = play(encounter, [committed], committed.end);
    assertEquals(hashState(replayed.state), hashState(recording.state));
    return committed;
  };
  forAll(
    property(presses, presses, integer({ min: 1, max: 400 }), (before, after, fromTick) => {
      const first = perform(new Recording(encounter, [], hero), before);
      const again = new Recording(encounter, [first], hero, { fromTick });
      const kept = play(encounter, [first], Math.min(fromTick, first.end));
      assertEquals(hashState(again.state), hashState(kept.state));
      perform(again, after);
    }),
    { seed: 21, numRuns: 40 },
  );
});

Deno.test("each of the eight directions can be tapped or held", () => {
  for (const [direction, [dx, dy]] of DIRECTIONS.entries()) {
    const recording = new Recording(stage(), [], hero);
    run(recording, 20);
    recording.tap(dx, dy);
    run(recording, 12, dx, dy);
    assertEquals(recording.commit().inputs, [packInput(20, direction), packInput(31, direction)]);
  }
});

Deno.test("a blocked diagonal slides along whichever side is open, or only turns the hero", () => {
  for (const direction of [1, 3, 5, 7]) {
    const [before, after] = [direction - 1, (direction + 1) % 8];
    const recorded = (...blocked: number[]) => {
      const walls = blocked.map((
        way,
      ): [string, number, number] => [
        "#",
        FAR[0] + DIRECTIONS[way][0],
        FAR[1] + DIRECTIONS[way][1],
      ]);
      const recording = new Recording(stage({ map: mapWith(...walls) }), [], hero);
      recording.tap(...DIRECTIONS[direction]);
      recording.step();
      return recording.commit().inputs;
    };
    assertEquals(
      [recorded(before), recorded(after), recorded(direction), recorded(before, after)],
      [[after], [before], [before], [direction]],
    );
  }
});

Deno.test("an early press is kept for 0.4 s, and each press fires its own ability once", () => {
  const pressedAt = (tick: number) => {
    const recording = new Recording(stage(), [], hero);
    recording.use(1);
    run(recording, tick);
    recording.use(1);
    run(recording, 60);
    return recording.commit().inputs;
  };
  assertEquals(pressedAt(336), [packInput(0, SECOND), packInput(360, SECOND)]);
  assertEquals(pressedAt(335), [packInput(0, SECOND)]);
});

Deno.test("a recording keeps what it carries on from, and takes the rest from its options", () => {
  const encounter = stage({ entries: [FAR, NEAR] });
  const old = {
    ...take(50, "mage", [9, 9], [20, RIGHT], [40, DOWN]),
    start: 10,
    end: 90,
    job: "old",
  };
  const begun = (takes: typeof old[], options: object) => {
    const { state, hero: live } = new Recording(encounter, takes, hero, options);
    const { entry, start, inputs, job, order } = live.take;
    assertEquals([live.present, state.eventCount], [true, 0]);
    return [state.tick, entry, start, inputs.length, job, order];
  };
  const given = { entry: [1, 1], job: "new" },
    other = { ...old, hero: take(1, "mage", FAR).hero, entry: NEAR };
  assertEquals(begun([old], { ...given, fromTick: 40.5 }), [40, [9, 9], 10, 1, "old", 51]);
  assertEquals(begun([old], { fromTick: 999 }), [90, [9, 9], 10, 2, "old", 51]);
  assertEquals(begun([old], { ...given, fromTick: 10 }), [10, [1, 1], 10, 0, "new", 51]);
  assertEquals(begun([old], { fromTick: -5 }), [0, [9, 9], 0, 0, "old", 51]);
  assertEquals(begun([other], { fromTick: 11 }), [11, NEAR, 11, 0, undefined, 51]);
  assertEquals(begun([], { fromTick: 99_999 }), [7199, FAR, 7199, 0, undefined, 0]);
  const jester = { ...hero, classId: "jester" };
  assertThrows(() => new Recording(encounter, [], jester), Refusal, "no class is called jester");
});
