import { assertEquals, assertThrows } from "@std/assert";
import { AssetError } from "../../mod.ts";
import {
  describeOutcome,
  type Encounter,
  outcomeOf,
  type Take,
  type Tier,
  type TilePosition,
} from "../../src/raid/mod.ts";
import {
  attack,
  FIRST,
  LEFT,
  levelWith,
  mapWith,
  NEAR,
  play,
  RIGHT,
  SECOND,
  stage,
  take,
} from "./staging.ts";

const ALWAYS = [[0, 120]];

function piece(id: string, kind: string, fields: object = {}): object {
  return { id, kind, name: `the ${id}`, during: ALWAYS, ...fields };
}

function withPieces(pieces: object[], changes: object = {}, tier?: Tier): Encounter {
  return stage({ version: 2, pieces, ...changes }, tier);
}

/** The ids of the pieces that are on after some ticks. */
function on(encounter: Encounter, takes: Take[], ticks: number): string[] {
  return play(encounter, takes, ticks).state.pieces.filter(({ on }) => on).map(({ piece }) =>
    piece.id
  );
}

function walking(
  id: number,
  from: TilePosition,
  direction: number,
  steps: number,
  start = 0,
): Take {
  return take(
    id,
    "rogue",
    from,
    ...Array.from({ length: steps }, (_, i): [number, number] => [start + 8 * i, direction]),
  );
}

Deno.test("a station is on while a hero stands within its radius, and for its hold after", () => {
  const encounter = withPieces([piece("post", "station", { at: [10, 10], holds: 1 })]);
  const leaver = [take(0, "mage", [11, 11], [60, RIGHT])];
  assertEquals([1, 120, 121].map((tick) => on(encounter, leaver, tick)), [["post"], ["post"], []]);
  assertEquals(on(encounter, [take(0, "mage", [12, 10])], 5), []);
});

Deno.test("a station that warms needs an unbroken stay, and none works out of play", () => {
  const encounter = withPieces([
    piece("post", "station", { at: [10, 10], warms: 1, during: [[1, 5]] }),
  ]);
  const stayer = [take(0, "mage", [10, 10])],
    fidget = [take(0, "mage", [11, 10], [90, RIGHT], [100, LEFT])];
  assertEquals([119, 120, 300].map((tick) => on(encounter, stayer, tick).length), [0, 1, 0]);
  assertEquals([150, 161].map((tick) => on(encounter, fidget, tick).length), [0, 1]);
});

Deno.test("a piece with a path moves evenly along it", () => {
  const encounter = withPieces([
    piece("spot", "station", { at: [10, 10], path: [[20, 10], [20, 20]], during: [[0, 4]] }),
  ]);
  const waiting = [take(0, "mage", [20, 15])];
  assertEquals([60, 120, 180, 230].map((tick) => on(encounter, waiting, tick).length), [
    0,
    0,
    1,
    0,
  ]);
});

Deno.test("a beam needs every one of its mirrors", () => {
  const encounter = withPieces([
    piece("west", "mirror", { at: [10, 10] }),
    piece("east", "mirror", { at: [50, 10] }),
    piece("sun", "beam", { at: [10, 2], via: ["west", "east"] }),
  ]);
  const west = take(0, "mage", [10, 10]), east = take(1, "mage", [50, 10]);
  assertEquals([on(encounter, [east], 1), on(encounter, [west, east], 1)], [["east"], [
    "west",
    "east",
    "sun",
  ]]);
});

const FIRES = [
  piece("fire", "flame", { at: [2, 10], burns: 2 }),
  piece("bowl", "brazier", { at: [28, 10], holds: 3 }),
];

Deno.test("a flame burns out on a long way, unless it is handed on", () => {
  const encounter = withPieces(FIRES), runner = walking(0, [2, 10], RIGHT, 26);
  assertEquals(on(encounter, [runner], 230), ["fire"]);
  assertEquals(on(encounter, [runner, walking(1, [16, 11], RIGHT, 12, 100)], 230), [
    "fire",
    "bowl",
  ]);
});

Deno.test("two heroes who walk together cannot keep each other lit", () => {
  const pair = [walking(0, [2, 10], RIGHT, 26), walking(1, [2, 11], RIGHT, 26)];
  assertEquals(on(withPieces(FIRES), pair, 230), ["fire"]);
});

Deno.test("a lantern lights as far as its class's does, and not through a wall", () => {
  const rune = [piece("rune", "lantern", { at: [10, 10] })],
    walled = { map: mapWith(["#", 12, 10]) };
  const lights = (classId: string, x: number, level = {}) =>
    on(withPieces(rune, level), [take(0, classId, [x, 10])], 1).length;
  assertEquals([
    lights("cleric", 16),
    lights("cleric", 17),
    lights("ranger", 13),
    lights("cleric", 14, walled),
  ], [1, 0, 0, 0]);
});

Deno.test("a link jumps from hero to hero, in reach and in sight, to the boss's edge", () => {
  const rod = [piece("rod", "link", { at: [10, 15], radius: 6 })];
  const conducts = (xs: number[], level = {}) =>
    on(withPieces(rod, level), xs.map((x, id) => take(id, "mage", [x, 15])), 6).length;
  assertEquals([
    conducts([16, 21]),
    conducts([16, 20]),
    conducts([14, 21]),
    conducts([16, 21], { map: mapWith(["#", 18, 15]) }),
  ], [1, 0, 0, 0]);
});

Deno.test("a shade is hurt only while lit, and harms everyone unless it is banished in time", () => {
  const encounter = withPieces([
    piece("thief", "shade", { at: [55, 5], health: 30, damage: 9, during: [[0, 4]] }),
  ]);
  const ranger = take(0, "ranger", [55, 15]), alone = play(encounter, [ranger], 241);
  assertEquals([alone.amounts("smite"), alone.health], [[], [91]]);
  const helped = play(encounter, [ranger, take(1, "rogue", [57, 5])], 241);
  assertEquals([helped.amounts("banish").length, helped.amounts("stopped").length, helped.health], [
    1,
    1,
    [100, 110],
  ]);
});

Deno.test("a lamp lights a shade on top of a wall, where no lantern can", () => {
  const encounter = withPieces([
    piece("post", "station", { at: [5, 25] }),
    piece("sapper", "shade", { at: [55, 5], health: 20 }),
    piece("pool", "lamp", { at: "sapper", radius: 2, needs: ["post"] }),
  ], { map: mapWith(["#", 55, 5]) });
  const gunner = take(0, "cleric", [55, 6]);
  assertEquals([
    on(encounter, [gunner], 400),
    on(encounter, [gunner, take(1, "mage", [5, 25])], 400),
  ], [[], ["post", "sapper", "pool"]]);
});

const WARDS = [
  piece("left", "station", { at: [10, 10] }),
  piece("right", "station", { at: [50, 25] }),
  piece("first", "ward", { needs: [["left", "right"]], share: 1, during: [[0, 10]] }),
  piece("second", "ward", { needs: ["left", "right"], share: 3, during: [[10, 30]] }),
];
const rules = { health: 200, par: { heroes: 3, seconds: 60 }, reward: 0, income: 0 };
const SMALL = { tiers: { normal: rules, heroic: rules, mythic: rules } };

Deno.test("each ward guards its own share of the boss's health, and opens only to its needs", () => {
  const encounter = withPieces(WARDS, SMALL), striker = take(0, "rogue", NEAR);
  const [left, right] = [take(1, "bard", [10, 10]), take(2, "bard", [50, 25])];
  const health = (...takes: Take[]) => play(encounter, takes, 1800).state.boss.health;
  assertEquals([health(striker), health(striker, right), health(striker, left, right)], [
    200,
    150,
    0,
  ]);
  assertEquals([encounter.endTick, outcomeOf(encounter, [striker, right]).bossPercent], [1800, 75]);
});

Deno.test("a burst on a warded boss is blocked, and a trap waits for the ward to fall", () => {
  const encounter = withPieces(WARDS), ranger = take(0, "ranger", NEAR, [0, FIRST], [0, SECOND]);
  const late = { ...take(1, "bard", [10, 10]), start: 300 };
  const { amounts } = play(encounter, [ranger, late], 302);
  assertEquals([amounts("blocked").length, amounts("burst"), amounts("trap")], [1, [], [90]]);
});

Deno.test("an attack is stopped only if its pieces are on as it lands", () => {
  const encounter = withPieces([piece("post", "station", { at: [10, 10] })], {
    attacks: [attack({ kind: "pulse", unless: ["post"] })],
  });
  const health = (x: number) => play(encounter, [take(0, "bard", [x, 10])], 181).health;
  assertEquals([health(10), health(20)], [[100], [60]]);
});

Deno.test("a strike with a reach spares heroes who keep their distance", () => {
  const encounter = stage({ attacks: [attack({ kind: "strike", reach: 2 })] });
  assertEquals([35, 36].map((x) => play(encounter, [take(0, "bard", [x, 15])], 181).health), [
    [60],
    [100],
  ]);
});

Deno.test("three wounds put a hero out whatever heals or raises them, and two at once are one", () => {
  const wounding = { ...rules, health: 100_000, wounds: 3 },
    areas = [{ circle: { at: [60, 15], radius: 1 } }];
  const encounter = stage({
    tiers: { normal: wounding, heroic: wounding, mythic: wounding },
    attacks: [attack({ damage: 0, at: [3, 3.5, 6, 9], areas })],
  });
  const takes = [
    take(0, "bard", [60, 15]),
    take(1, "cleric", [57, 15], [250, FIRST], [600, SECOND]),
  ];
  assertEquals([300, 400, 700].map((tick) => play(encounter, takes, tick).health[0]), [66, 33, 0]);
});

Deno.test("a harder tier adds phases, with their pieces, wards and share of the health", () => {
  const phases = [{ id: "late", name: "Late", hint: "More.", at: 30, seconds: 10, tier: "heroic" }];
  const pieces = [...WARDS, piece("third", "ward", { share: 4, during: ["late"] })];
  const [normal, heroic] = (["normal", "heroic"] as const).map((tier) =>
    withPieces(pieces, { ...SMALL, phases }, tier)
  );
  assertEquals(
    [normal, heroic].map(({ wards, endTick }) => [wards.map(({ health }) => health), endTick]),
    [[[50, 150], 1800], [[25, 75, 100], 2400]],
  );
});

Deno.test("the outcome names the job that failed, the piece, and the time", () => {
  const job = (id: string, go: string, at = 0) => ({
    id,
    name: id,
    goal: "Go.",
    class: "bard",
    entry: [60, 15],
    route: [{ at, go }],
  });
  const encounter = withPieces(WARDS, {
    ...SMALL,
    jobs: [job("Left", "left"), job("Right", "right", 10), job("Striker", "boss")],
  });
  const [striker, left, right] = [
    take(0, "rogue", NEAR),
    take(1, "bard", [10, 10]),
    take(2, "bard", [50, 25]),
  ];
  assertEquals(
    describeOutcome(outcomeOf(encounter, [striker, left])),
    "Boss survives at 75%. Right: Nobody held the right from 0:10.",
  );
  assertEquals(outcomeOf(encounter, [left, right]).failure?.job?.name, "Striker");
  assertEquals([
    outcomeOf(encounter, [striker, left, right]).lapses.size,
    outcomeOf(encounter, [striker, left, right]).untouched,
  ], [0, true]);
});

Deno.test("mistakes in pieces and jobs are named, each with its cause", () => {
  const post = piece("post", "station", { at: [10, 10] });
  const job = {
    id: "a",
    name: "A",
    goal: "Go.",
    class: "bard",
    entry: [60, 15],
    route: [{ at: 0, go: "post" }],
  };
  const cases: [object, string][] = [
    [{ version: 1, pieces: [post] }, `"pieces" needs "version": 2`],
    [{ pieces: [post, post] }, `the id "post" is already taken`],
    [
      { pieces: [piece("a", "ward", { share: 1, needs: ["post"] }), post] },
      `"post" must be listed before`,
    ],
    [{ pieces: [piece("a", "ward", { share: 1, needs: ["pots"] })] }, `no piece has the id "pots"`],
    [{ pieces: [piece("a", "ward")] }, `a ward needs "share"`],
    [{ pieces: [{ ...post, burns: 3 }] }, `a station has no "burns"`],
    [{ pieces: [{ ...post, during: ["dawn"] }] }, `no phase has the id "dawn"`],
    [{ pieces: [{ ...post, during: [[5, 5]] }] }, "must come into play before it leaves"],
    [{ pieces: [post], map: mapWith(["#", 10, 10]) }, "expected floor"],
    [
      { pieces: [post, piece("sun", "beam", { at: [2, 10], via: ["post"] })] },
      "is a station, not a mirror",
    ],
    [{
      pieces: [{ ...post, kind: "mirror" }, piece("sun", "beam", { at: [2, 10], via: ["post"] })],
      map: mapWith(["P", 5, 10]),
    }, "a wall or a prop stands between"],
    [{ pieces: [post], jobs: [{ ...job, entry: [1, 1] }] }, `one of the level's "entries"`],
    [{ pieces: [post], jobs: [{ ...job, route: [{ go: "post" }] }] }, `the first stop needs "at"`],
    [
      { pieces: [post], jobs: [{ ...job, route: [{ at: 0, go: [3, 3], for: "post" }] }] },
      "expected a link or a flame",
    ],
    [{ attacks: [attack({ kind: "pulse", unless: ["post"] })] }, `no piece has the id "post"`],
  ];
  for (const [changes, message] of cases) {
    assertThrows(() => levelWith({ version: 2, ...changes }), AssetError, message);
  }
});
