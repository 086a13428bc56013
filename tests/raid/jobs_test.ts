import { assertEquals } from "@std/assert";
import {
  ArenaState,
  columnOf,
  type Encounter,
  isPiece,
  isWorking,
  Itinerary,
  overlaps,
  pathOf,
  Routes,
  rowOf,
  stepArena,
  type Take,
  tileIndex,
  type TilePosition,
  tilesOf,
  UNREACHABLE,
} from "../../src/raid/mod.ts";
import {
  DOWN,
  DOWN_RIGHT,
  FAR,
  FIRST,
  job,
  mapWith,
  piece,
  play,
  RIGHT,
  stage,
  take,
  walking,
  withPieces,
} from "./staging.ts";

const HERE: TilePosition = [10, 10];
const post = piece("post", "station", { at: HERE });
const fire = piece("fire", "flame", { at: HERE, burns: 1 });

Deno.test("a stop lasts until the next one that has a time, and a tier has only its own", () => {
  const level = (tier: "normal" | "heroic") =>
    withPieces([
      fire,
      { ...post, tier: "heroic" },
      piece("ward", "ward", { share: 1, during: [[0, 10]] }),
    ], {
      jobs: [
        job("a", { at: 1, go: "fire" }, { go: [3, 3], for: "fire" }, { at: 4, go: "post" }, {
          at: 6,
          go: "boss",
        }, { at: 11, go: "fire" }),
        job("b", { at: 2, go: "post" }),
        { ...job("c", { at: 3, go: "boss" }), tier: "heroic" },
        job("d", { at: 10, go: "boss" }),
      ],
    }, tier);
  const [normal, heroic] = [level("normal").jobs, level("heroic").jobs];
  assertEquals(
    normal[0].stops.map((
      { place, piece, isBrief, startTick, endTick },
    ) => [isPiece(place) ? place.id : place, piece?.id, isBrief, startTick, endTick]),
    [
      ["fire", "fire", true, 60, 240],
      [[[3, 3]], "fire", false, 60, 240],
      ["boss", undefined, false, 360, 600],
    ],
  );
  assertEquals([normal.length, heroic.map(({ startTick }) => startTick)], [1, [60, 120, 180]]);
  const [, second, third] = heroic[0].stops;
  assertEquals([overlaps(second, third), overlaps(third, second), overlaps(second, heroic[0])], [
    false,
    false,
    true,
  ]);
});

/** The ticks at which an itinerary moves to another stop, and which. */
function progress(encounter: Encounter, takes: Take[], lateTicks?: number): number[][] {
  const state = new ArenaState(encounter, takes), itinerary = new Itinerary(encounter.jobs[0]);
  const changes = [];
  while (state.tick < 400) {
    const before = itinerary.stop;
    stepArena(state);
    itinerary.follow(state, state.heroes[0], lateTicks);
    if (itinerary.stop !== before) {
      changes.push([state.tick, itinerary.job.stops.indexOf(itinerary.stop)]);
    }
  }
  return changes;
}

Deno.test("an itinerary leaves a brief stop once it is served, and any stop when its time is up", () => {
  const route = [{ at: 0, go: [8, 10] }, { go: "post" }, { go: [12, 10] }, { at: 5, go: "boss" }];
  const encounter = withPieces([{ ...post, radius: 0 }], { jobs: [job("a", ...route)] });
  assertEquals(progress(encounter, [walking(0, [5, 10], RIGHT, 7)]), [[9, 1], [33, 2], [300, 3]]);
  assertEquals([progress(encounter, []), progress(encounter, [], 20)], [[[300, 3]], [[320, 3]]]);
});

Deno.test("an itinerary stays on a shade until it is banished, and is done with a wide station at its edge", () => {
  const encounter = withPieces([
    piece("thief", "shade", { at: [5, 10], health: 34 }),
    { ...post, radius: 5 },
  ], { jobs: [job("a", { at: 0, go: "thief" }, { go: "post" }, { go: "boss" })] });
  assertEquals(progress(encounter, [take(0, "rogue", [5, 10])]), [[60, 2]]);
});

Deno.test("an itinerary goes back for a flame that burnt out on the way to where it is needed", () => {
  const changes = (...route: object[]) => {
    const pieces = [
      fire,
      piece("bowl", "brazier", { at: [50, 10] }),
      piece("torch", "flame", { at: [50, 5], burns: 1 }),
      post,
    ];
    return progress(withPieces(pieces, { jobs: [job("a", ...route)] }), [
      walking(0, [7, 10], RIGHT, 6),
    ]);
  };
  assertEquals(changes({ at: 0, go: "fire" }, { go: "bowl" }), [[9, 1], [92, 0]]);
  assertEquals(changes({ at: 0, go: "fire" }, { go: "torch" }, { go: "boss" }), [[9, 1], [92, 0]]);
  assertEquals(changes({ at: 0, go: "fire" }, { go: "boss" }), [[9, 1]]);
  assertEquals(changes({ at: 0, go: "fire" }, { at: 1, go: "bowl" }), [[60, 1]]);
  assertEquals(changes({ at: 0, go: "post" }, { go: "bowl" }), [[9, 1]]);
});

Deno.test("the tiles offered for a stop are exactly the floor from which a hero works it", () => {
  const map = mapWith(["#", 2, 1], ["#", 63, 29], ["#", 34, 15]);
  const pieces = [
    piece("a", "station", { at: [1, 1], radius: 3 }),
    piece("b", "mirror", { at: [64, 29], radius: 2 }),
    piece("c", "lantern", { at: [1, 1] }),
    piece("d", "lantern"),
    piece("e", "shade", { at: [20, 20], health: 9 }),
  ];
  const route = [..."abcde"].map((go, at) => ({ at, go }));
  const encounter = withPieces(pieces, { map, jobs: [job("a", ...route)] });
  const state = new ArenaState(encounter, [take(0, "bard", FAR)]), [hero] = state.heroes;
  const floor = [...map.join("")].flatMap((mark, tile) => mark === "." ? tile : []);
  for (const stop of encounter.jobs[0].stops) {
    const working = floor.filter((tile) =>
      isWorking(state, Object.assign(hero, { x: columnOf(tile), y: rowOf(tile) }), stop.piece!)
    );
    assertEquals(tilesOf(state, stop, hero.heroClass), working, stop.piece!.id);
  }
});

Deno.test("a stop at the boss offers the tiles in reach of it, less a margin, and a tile only itself", () => {
  const encounter = withPieces([], { jobs: [job("a", { at: 0, go: "boss" }, { go: [4, 5] })] });
  const state = new ArenaState(encounter, []), [boss, tile] = encounter.jobs[0].stops;
  const rogue = encounter.classes.get("rogue")!;
  const east = (margin?: number) => Math.max(...tilesOf(state, boss, rogue, margin).map(columnOf));
  assertEquals([east(), east(2), east(99)], [36, 34, 30]);
  assertEquals(tilesOf(state, tile, rogue), [tileIndex(4, 5)]);
});

Deno.test("a hero works a piece only while alive, in its time, and in the way of its kind", () => {
  const encounter = withPieces([
    fire,
    piece("near", "brazier", { at: HERE }),
    piece("far", "brazier", { at: [20, 20] }),
    piece("rod", "link", { at: [8, 10], radius: 2 }),
    piece("later", "station", { at: HERE, during: [[5, 6]] }),
    piece("thief", "shade", { at: HERE, health: 1 }),
    piece("pool", "lamp", { at: HERE, radius: 2 }),
    piece("sun", "beam", { at: HERE, via: [] }),
    piece("ward", "ward", { at: HERE, share: 1 }),
  ]);
  const takes = [take(0, "rogue", HERE), take(1, "rogue", [20, 20]), {
    ...take(2, "rogue", HERE),
    end: 5,
  }];
  const { state } = play(encounter, takes, 30);
  assertEquals(
    state.heroes.map((hero) =>
      encounter.pieces.filter((each) => isWorking(state, hero, each)).map(({ id }) => id)
    ),
    [["fire", "near", "rod"], [], []],
  );
});

Deno.test("routes are the quickest walks round walls, and a hero who follows one keeps its time", () => {
  const encounter = stage({ map: mapWith(["#", 11, 10]) }), goal = tileIndex(13, 10);
  const routes = new Routes().search(encounter, [tileIndex(50, 20)], [0], 99)
    .search(encounter, [tileIndex(...HERE)], [0], 35);
  const ticksTo = ([x, y]: TilePosition) => routes.ticks[tileIndex(x, y)];
  const tiles: TilePosition[] = [HERE, [9, 10], [9, 9], [11, 9], [13, 10], [5, 10], [11, 10], [
    50,
    20,
  ]];
  assertEquals(tiles.map(ticksTo), [0, 8, 11, 16, 35, UNREACHABLE, UNREACHABLE, UNREACHABLE]);
  assertEquals(
    routes.reached.toSorted((a, b) => a - b),
    [...routes.ticks.keys()].filter((tile) => routes.ticks[tile] < UNREACHABLE),
  );
  const steps = routes.stepsTo(goal).toReversed();
  const walker = take(0, "bard", HERE, ...steps.map((way, i): [number, number] => [8 * i, way]));
  for (const elapsed of [0, 1, 8, 9, 24, 25, 99]) {
    const [{ x, y }] = play(encounter, [walker], elapsed).state.heroes;
    assertEquals(routes.tileAfter(goal, elapsed), tileIndex(x, y), `after ${elapsed}`);
  }
  assertEquals([steps.length, routes.tileAfter(goal, 99)], [4, goal]);
});

Deno.test("a route keeps out of a gate that is closed at any of the given moments", () => {
  const gated = stage({ gates: [{ rects: [[11, 10, 1, 1]], closed: [[1, 2]] }] });
  const ticks = (...moments: number[]) =>
    new Routes().search(gated, [tileIndex(...HERE)], moments, 20).ticks[tileIndex(11, 10)];
  assertEquals([ticks(0, 120), ticks(0, 60), ticks(60, 0)], [8, UNREACHABLE, UNREACHABLE]);
});

Deno.test("a take's path lists each tile that it arrives on, up to its end", () => {
  const walker = take(0, "bard", HERE, [0, FIRST], [5, DOWN_RIGHT], [20, RIGHT], [30, DOWN], [
    50,
    DOWN,
  ]);
  const encounter = stage({ map: mapWith(["#", 12, 11]) });
  assertEquals(pathOf(encounter, { ...walker, end: 50 }), [
    { tick: 16, x: 11, y: 11 },
    { tick: 38, x: 11, y: 12 },
  ]);
  assertEquals(pathOf(encounter, walker).at(-1), { tick: 58, x: 11, y: 13 });
  assertEquals(pathOf(encounter, take(0, "jester", HERE, [0, RIGHT])), []);
});

Deno.test("an itinerary goes all the way to a flame, even with one in hand", () => {
  const pieces = [{ ...fire, burns: 9 }, piece("torch", "flame", { at: [10, 15], burns: 1 })];
  const route = [{ at: 0, go: "fire" }, { go: "torch" }, { go: "boss" }];
  const encounter = withPieces(pieces, { jobs: [job("a", ...route)] });
  assertEquals(progress(encounter, [walking(0, HERE, DOWN, 5, 10)]), [[1, 1], [35, 2]]);
});
