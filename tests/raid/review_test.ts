import { assertEquals } from "@std/assert";
import {
  describeOutcome,
  type Encounter,
  outcomeOf,
  type Take,
  type TilePosition,
} from "../../src/raid/mod.ts";
import { FAR, job, NEAR, piece, take, tiersWith, withPieces } from "./staging.ts";

const HERE: TilePosition = [10, 10];
const post = piece("post", "station", { at: HERE });

/** A fight whose one ward, from 0:02 to 0:12, needs the piece "key". */
function fight(pieces: object[], ...jobs: object[]): Encounter {
  const ward = piece("ward", "ward", { needs: ["key"], share: 1, during: [[2, 12]] });
  return withPieces([...pieces, ward], { jobs, tiers: tiersWith({ health: 1000 }) });
}

const key = (kind: string, fields: object = {}) => piece("key", kind, { at: HERE, ...fields });
const stay = (start: number, end: number) => ({ ...take(0, "bard", HERE), start, end });

Deno.test("a stop that nobody served is a lapse, in the words of its kind of piece", () => {
  const cases: [object, string][] = [
    [key("station"), "Nobody held the key from 0:03."],
    [key("mirror"), "The beam stopped at the key from 0:03."],
    [key("flame", { burns: 1 }), "No flame was carried on from the key at 0:03."],
    [key("brazier"), "No flame reached the key from 0:03."],
    [key("lantern"), "No lantern lit the key from 0:03."],
    [key("link", { radius: 1 }), "The chain from the key was broken at 0:03."],
    [key("shade", { health: 1 }), "Nobody stopped the key from 0:03."],
    [key("lamp", { radius: 1 }), "The key was dark from 0:03."],
    [key("beam", { via: [] }), "The key was dark from 0:03."],
  ];
  for (const [spec, text] of cases) {
    const encounter = fight([{ ...spec, during: [[3, 5]] }], job("a", { at: 0, go: "key" }));
    const { lapses, failure } = outcomeOf(encounter, []);
    const lapse = { tick: 180, text, job: encounter.jobs[0] };
    assertEquals([[...lapses.values()], failure], [[lapse], lapse]);
  }
});

Deno.test("a piece that needs time is served by a second and a half, or by half of a short stop", () => {
  const lapses = (spec: object, take: Take, until = 12) => {
    const route = [{ at: 2, go: "key" }, { at: until, go: "boss" }];
    return outcomeOf(fight([spec], job("a", ...route)), [take]).lapses.size;
  };
  for (const kind of ["station", "mirror", "lantern"]) {
    assertEquals([lapses(key(kind), stay(200, 288)), lapses(key(kind), stay(200, 292))], [1, 0]);
  }
  assertEquals([
    lapses(key("station"), stay(120, 176), 4),
    lapses(key("station"), stay(120, 180), 4),
  ], [1, 0]);
  assertEquals(lapses(key("station"), stay(0, 119)), 1);
  assertEquals(lapses(key("station", { holds: 1.5 }), stay(200, 204)), 0);
  assertEquals(lapses(key("flame", { burns: 1 }), stay(200, 204)), 0);
  assertEquals(lapses(key("shade", { health: 1 }), stay(0, 60)), 0);
});

Deno.test("a tile on a link's route is served from four tiles away, and no farther", () => {
  const lapses = (go: TilePosition) =>
    outcomeOf(fight([key("link", { radius: 1 })], job("a", { at: 0, go, for: "key" })), [
      stay(0, 999),
    ]).lapses.size;
  assertEquals([lapses([14, 10]), lapses([10, 6]), lapses([15, 10]), lapses([10, 15])], [
    0,
    0,
    1,
    1,
  ]);
});

Deno.test("the earliest lapse in a ward's time is blamed for it", () => {
  const { lapses, failure } = outcomeOf(
    fight(
      [key("station")],
      job("early", { at: 0, go: "key" }, { at: 2, go: "boss" }),
      job("late", { at: 6, go: "key" }),
      job("first", { at: 4, go: "key" }),
      job("last", { at: 8, go: "key" }),
    ),
    [],
  );
  assertEquals([[...lapses.keys()].map(({ id }) => id), failure?.job?.id], [[
    "late",
    "first",
    "last",
  ], "first"]);
});

Deno.test("with no lapse, the piece that kept a ward up longest is blamed, at the root of its needs", () => {
  const encounter = fight(
    [
      piece("west", "mirror", { at: HERE }),
      piece("old", "station", { at: [1, 1], during: [[0, 1]] }),
      piece("new", "station", { at: [20, 20] }),
      piece("east", "mirror", { at: HERE, needs: [["old", "new"]] }),
      key("beam", { via: ["west", "east"] }),
    ],
    job("first", { at: 0, go: "new" }),
    job("second", { at: 0, go: "new" }),
    job("other", { at: 0, go: "west" }),
  );
  const takes = [stay(180, 999), { ...take(1, "bard", [20, 20]), end: 170 }];
  const { failure } = outcomeOf(encounter, takes);
  assertEquals([failure?.text, failure?.tick, failure?.job?.id], [
    "Nobody held the new from 0:03.",
    184,
    "second",
  ]);
});

Deno.test("a ward that was down for long enough held for want of damage", () => {
  const encounter = fight(
    [key("station")],
    job("striker", { at: 0, go: "boss" }),
    job("early", { at: 0, go: "boss" }, { at: 1, go: [1, 1] }),
    job("absent", { at: 11, go: "key" }),
  );
  const { failure, on, endedAt } = outcomeOf(encounter, [stay(180, 300), {
    ...stay(400, 520),
    hero: take(1, "bard", FAR).hero,
  }]);
  assertEquals([failure?.text, failure?.tick, failure?.job?.id], [
    "The boss could be hurt from 0:03, but nobody hit it.",
    184,
    "striker",
  ]);
  assertEquals(on[1], [{ startTick: 184, endTick: 304 }, { startTick: 404, endTick: 524 }]);
  assertEquals(endedAt, [-1, -1]);
  assertEquals(outcomeOf(encounter, [stay(180, 416)]).failure?.job?.id, "absent");
  assertEquals(
    outcomeOf(encounter, [stay(0, 999), take(1, "bard", NEAR)]).failure?.text,
    "The boss could be hurt from 0:02, but the raid was 880 damage short.",
  );
});

Deno.test("only the first ward that held is explained, by what went wrong in its own time", () => {
  const pieces = [
    piece("past", "station", { at: HERE, during: [[0, 1]] }),
    piece("later", "station", { at: HERE, during: [[20, 30]] }),
    piece("first", "ward", { needs: [["past", "later"]], share: 1, during: [[2, 4], [6, 8]] }),
    piece("second", "ward", { needs: ["later"], share: 1, during: [[20, 30]] }),
  ];
  const outcome = (at: number) =>
    outcomeOf(withPieces(pieces, { jobs: [job("a", { at, go: "later" })] }), []);
  assertEquals(
    describeOutcome(outcome(20)),
    "Boss survives at 100%. Nobody held the past from 0:02.",
  );
  assertEquals(outcome(20).lapses.size, 1);
  const between = withPieces([post, ...pieces], { jobs: [job("a", { at: 6, go: "post" })] });
  assertEquals(outcomeOf(between, []).failure?.tick, 360);
});

Deno.test("a broken ward is nobody's failure, and one with a point left still held", () => {
  const outcome = (health: number) => {
    const pieces = [post, piece("ward", "ward", { share: 1, during: [[0, 0.5]] })];
    const level = { tiers: tiersWith({ health }), jobs: [job("a", { at: 0, go: "post" })] };
    return outcomeOf(withPieces(pieces, level), [{ ...take(0, "bard", NEAR), start: 10 }]);
  };
  const { failure, lapses, endedAt } = outcome(12);
  assertEquals([failure, lapses.size, endedAt], [undefined, 0, [-1, 11]]);
  assertEquals(
    outcome(13).failure?.text,
    "The boss could be hurt from 0:00, but the raid was 1 damage short.",
  );
});

Deno.test("a take that ends in the first half of an unbroken ward is blamed for ending", () => {
  for (const [go, holds] of [["key", 0], ["key", 2], ["boss", 0]] as const) {
    const encounter = fight([key("station", { holds })], job("a", { at: 2, go }));
    const lapses = (...takes: Take[]) =>
      [...outcomeOf(encounter, takes).lapses.values()].map(({ tick, text }) => [tick, text]);
    const until = (end: number) => ({ ...stay(0, end), job: "a" }), { name } = until(0).hero;
    const text = (time: string) =>
      `${name}'s take ends at ${time}, but the job goes on until 0:12.`;
    assertEquals(lapses(until(300)), [[300, text("0:05")]]);
    assertEquals(lapses(until(60)), [[60, text("0:01")]]);
    assertEquals(lapses(until(420)), []);
    assertEquals(lapses(until(300), { ...take(1, "bard", HERE), job: "a" }), [], "a copy stays");
  }
});

Deno.test("a stop is not blamed for a later ward that does not need its piece", () => {
  const first = piece("first", "ward", { needs: ["key"], share: 1, during: [[0, 5]] });
  const second = piece("second", "ward", { needs: ["post"], share: 99, during: [[5, 9]] });
  const encounter = withPieces([key("station", { at: NEAR, holds: 4 }), post, first, second], {
    jobs: [job("a", { at: 0, go: "key" }, { at: 3, go: "key" }, { at: 5, go: "boss" })],
    tiers: tiersWith({ health: 100 }),
  });
  const { lapses, endedAt } = outcomeOf(encounter, [{ ...take(0, "bard", NEAR), end: 170 }]);
  assertEquals([endedAt[2] > 0, endedAt[3], lapses.size], [true, -1, 0]);
});

Deno.test("a piece that is missed before its ward comes into play is a lapse, if it would have held", () => {
  const lapses = (holds: number) => {
    const bet = key("station", { during: [[0, 1]], holds });
    return outcomeOf(fight([bet], job("a", { at: 0, go: "key" }, { at: 1, go: "boss" })), []).lapses
      .size;
  };
  assertEquals([lapses(0.5), lapses(5)], [0, 1]);
});

Deno.test("a link in the right place is not blamed until the rest of its chain is recorded", () => {
  const link = (id: string, go: TilePosition) => job(id, { at: 0, go, for: "key" });
  const encounter = fight(
    [key("link", { radius: 4 })],
    link("far", [20, 10]),
    link("near", [13, 10]),
  );
  const blamed = (...takes: Take[]) =>
    [...outcomeOf(encounter, takes).lapses.keys()].map(({ id }) => id);
  const far = (x: number) => ({ ...take(0, "bard", [x, 10]), job: "far" });
  assertEquals([blamed(far(22)), blamed(far(23))], [["near"], ["far", "near"]]);
  assertEquals(blamed(far(20), { ...take(1, "bard", [13, 10]), job: "near" }), ["far"]);
});

Deno.test("a ward whose needs branch and join sixty times is still reviewed", () => {
  const lamps = Array.from({ length: 60 }, (_, i) =>
    piece(i < 59 ? `lamp-${i}` : "key", "lamp", {
      at: HERE,
      radius: 1,
      needs: i < 2 ? [] : [`lamp-${i - 1}`, `lamp-${i - 2}`],
    }));
  const { lapses } = outcomeOf(fight([post, ...lamps], job("a", { at: 2, go: "post" })), []);
  assertEquals([...lapses.values()].map(({ text }) => text), ["Nobody held the post from 0:02."]);
});
