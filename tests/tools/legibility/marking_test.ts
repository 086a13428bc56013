import { assert, assertEquals } from "@std/assert";
import { Replay } from "../../../src/raid/mod.ts";
import { CHECKS } from "../../../src/tools/legibility/checks.ts";
import type { Finding } from "../../../src/tools/legibility/findings.ts";
import { type AnswerKey, answerKey } from "../../../src/tools/legibility/page/answer_key.ts";
import { crowd, sustain } from "../../../src/tools/legibility/page/crowd.ts";
import { hardTicks, pendingAt } from "../../../src/tools/legibility/page/hard_ticks.ts";
import { MARKERS } from "../../../src/tools/legibility/page/marking.ts";
import type { Reading } from "../../../src/tools/legibility/readers/signal_reader.ts";
import { failuresOf, scoresOf } from "../../../src/tools/legibility/report.ts";
import { levels, shipped } from "../../raid/shipped.ts";

const GRID = { left: 0, top: 0, tile: 10, columns: 66, rows: 31 };

Deno.test("the hard moments show every attack of every level", () => {
  for (const id of levels.keys()) {
    const encounter = shipped(id, "mythic");
    const shown = hardTicks(encounter).flatMap((tick) => pendingAt(encounter, tick));
    assertEquals(
      new Set(shown.map(({ name }) => name)),
      new Set(encounter.casts.map(({ name }) => name)),
      id,
    );
  }
});

Deno.test("a scene has forty heroes, a stack of sixteen, and a key made of real hits", () => {
  const encounter = shipped("crucible", "mythic"), [tick] = hardTicks(encounter);
  const replay = new Replay(encounter, crowd(encounter, tick, tick - 45, tick).takes),
    { state } = replay;
  replay.seek(tick);
  sustain(state);
  const stacks = Map.groupBy(state.heroes.filter((hero) => hero.alive), ({ x, y }) => `${x} ${y}`);
  assertEquals([...stacks.values()].flat().length, 40);
  assert([...stacks.values()].some((stack) => stack.length >= 16));

  const key = answerKey(state, 1),
    areas = pendingAt(encounter, tick).filter(({ kind }) => kind === "area");
  assert(areas.length > 1);
  assertEquals(
    key.danger,
    new Set(areas.flatMap(({ tiles }) => [...tiles.indices])),
  );
  assertEquals(key.dying.length, 8);
});

Deno.test("what is imagined counts against a reading as much as what is missed", () => {
  const key: AnswerKey = {
    danger: new Set([0, 1, 5]),
    zones: [{ name: "Pour", type: "fire", seconds: 1, tiles: new Set([0, 1]) }, {
      name: "Drip",
      type: "ice",
      seconds: 2,
      tiles: new Set([5]),
    }],
    blows: [],
    places: [[20, 20]],
    selected: [3, 3],
    isThreatened: true,
    dying: [[5, 5]],
  };
  const reading: Reading = {
    danger: new Set([1, 2]),
    edges: new Map([40, 41, 42, 43].map((side) => [side, 5])),
    labels: [{ x: 5, y: 5, type: "ice", seconds: 1.25 }, {
      x: 55,
      y: 5,
      type: "ice",
      seconds: 0.5,
    }],
    selected: { x: 45, y: 35 },
    isThreatened: false,
    dying: [{ x: 57, y: 55 }],
    contrast: 2.9,
    isInvited: () => false,
  };
  const misses = Object.entries(MARKERS).map((
    [name, mark],
  ) => [name, mark(reading, key, GRID, new Set([5])).misses.length]);
  assertEquals(Object.fromEntries(misses), {
    tiles: 2,
    types: 1,
    time: 1,
    first: 1,
    intent: 1,
    threat: 1,
    selected: 2,
    dying: 0,
    attacks: 2,
    contrast: 1,
  });
});

Deno.test("only some measures may miss a little, and a bad scene has to", () => {
  const failures = (
    check: string,
    measure: Finding["measure"],
    row: string,
    total: number,
    missed: number,
  ) => {
    const finding = { measure, row, where: "", total, misses: Array(missed).fill("") };
    return failuresOf(CHECKS[check], scoresOf([finding])).length;
  };
  assertEquals([0, 1].map((missed) => failures("arena", "tiles", "low", 9999, missed)), [0, 1]);
  assertEquals([1, 2].map((missed) => failures("bot", "dodges", "ultra", 50, missed)), [0, 1]);
  assertEquals(failures("arena", "tiles", "low", 0, 0), 1);
  assertEquals(
    [[5, 1], [5, 0], [0, 0]].map(([all, missed]) => failures("bad", "tiles", "", all, missed)),
    [0, 1, 1],
  );
});
