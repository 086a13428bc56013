import { assertAlmostEquals, assertEquals, assertLess } from "@std/assert";
import * as v from "valibot";
import { effortAt, Rig } from "../../../src/game/presentation/scenery/rig.ts";
import { rigSchema } from "../../../src/game/world/themes/rig_schema.ts";

const REST = { windup: 0, strike: 0 };

function rigOf(...parts: object[]): Rig {
  return new Rig(
    v.parse(rigSchema, { parts: parts.map((part) => ({ image: "a.svg", ...part })) }).parts,
  );
}

const places = ({ joints }: Rig) =>
  joints.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);

Deno.test("a part turns and grows with its parent, even one drawn after it", () => {
  const rig = rigOf(
    { name: "hand", parent: "arm", at: [10, 0] },
    { name: "arm", at: [5, 5], windup: { turn: 90, scale: 1 } },
  );
  rig.pose(0, REST);
  assertEquals(places(rig), [[15, 5], [5, 5]]);
  rig.pose(0, { windup: 1, strike: 0 });
  assertEquals(places(rig), [[5, 25], [5, 5]]);
});

Deno.test("a twin mirrors its part, and hangs from the twin of its parent", () => {
  const rig = rigOf(
    { name: "arm", mirrored: true, at: [20, 0], strike: { turn: 90 } },
    { name: "hand", mirrored: true, parent: "arm", at: [10, 4] },
  );
  rig.pose(0, { windup: 0, strike: 1 });
  assertEquals(places(rig), [[20, 0], [-20, 0], [16, 10], [-16, 10]]);
});

Deno.test("idle motion swings once a period, and spins steadily", () => {
  const rig = rigOf({ name: "halo", idle: { y: 8, period: 4, spin: 90 } });
  assertEquals([0, 1, 2, 3].map((seconds) => (rig.pose(seconds, REST), places(rig)[0][1])), [
    0,
    8,
    0,
    -8,
  ]);
  assertAlmostEquals(rig.joints[0].rotation, 1.5 * Math.PI);
});

Deno.test("a boss winds up before a hit, strikes as it lands, and recovers", () => {
  const at = (tick: number) => effortAt([{ hitTick: 600 }], tick, { ...REST });
  assertEquals([500, 580, 600, 660].map(at), [REST, { windup: 1, strike: 0 }, {
    windup: 0,
    strike: 1,
  }, REST]);
});

Deno.test("overlapping casts never make a pose jump", () => {
  const casts = [300, 300, 321, 342, 400, 470].map((hitTick) => ({ hitTick }));
  for (let tick = 150; tick < 600; tick += 0.25) {
    const [now, next] = [tick, tick + 0.25].map((at) => effortAt(casts, at, { ...REST }));
    assertLess(Math.abs(now.windup - next.windup) + Math.abs(now.strike - next.strike), 0.15);
  }
});
