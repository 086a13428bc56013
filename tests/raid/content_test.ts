import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { AssetError } from "../../src/engine/assets/mod.ts";
import { checkClasses } from "../../src/raid/mod.ts";
import { classes } from "./shipped.ts";
import { attack, levelWith, mapWith } from "./staging.ts";

const circle = { circle: { radius: 2 } };
const one = (changes: object) => ({ attacks: [attack({ areas: [circle], ...changes })] });
const area = (shape: object) => one({ areas: [shape] });
const moves = (...list: object[]) => ({ boss: { name: "Dummy", start: [1, 1], moves: list } });
const many = <T>(length: number, item: T) => Array<T>(length).fill(item);

const FAULTS: [changes: object, cause: string][] = [
  [{ map: mapWith().with(4, "...") }, "map[4]: ragged row"],
  [{ map: mapWith(["?", 7, 2]) }, `"?" in map column 7`],
  [{ map: mapWith().slice(1) }, "expected 31 entries"],
  [{ map: mapWith(["P", 60, 15]) }, "entries[0]: expected floor"],
  [area({ circle: { at: [66, 3], radius: 1 } }), "inside the map"],
  [area({ rects: [[60, 0, 7, 1]] }), "outside the map"],
  [area({}), "exactly one of"],
  [area({ ...circle, flare: {} }), "exactly one of"],
  [area({ feature: "z" }), `the map has no "z"`],
  [area({ ring: { inner: 4, radius: 4 } }), "less than"],
  [area({ sector: { from: 90, to: 45, radius: 4 } }), "1 to 359 degrees"],
  [one({ at: [121] }), "inside the cycle"],
  [one({ at: [2] }), "before the cycle"],
  [one({ at: [119], areas: [circle, circle], stagger: 2 }), "after the cycle"],
  [one({ areas: [] }), `needs "areas"`],
  [one({ kind: "pulse" }), "covers no ground"],
  [one({ volley: 2 }), "volley of at most"],
  [one({ kind: "stand" }), `needs "bodies"`],
  [one({ bodies: 2 }), `belongs to attacks of kind "stand"`],
  [one({ kind: "stand", bodies: 21 }), "needs 42 heroes on heroic"],
  [one({ at: many(100, 5), areas: many(21, circle) }), "at most 2000 hits"],
  [moves({ at: 1, to: [2, 2] }, { at: 2, to: [3, 3] }), "lasts until 3 s"],
  [moves({ at: 119, to: [2, 2] }), "ends after the cycle"],
  [{ gates: [{ rects: [[0, 0, 1, 1]], closed: [[5, 5]] }] }, "close before it opens"],
  [{ gates: many(4, { rects: [[0, 0, 1, 1]], closed: many(51, [1, 2]) }) }, "at most 200 closings"],
];

Deno.test("each mistake in a level is named", () => {
  for (const [changes, cause] of FAULTS) assertThrows(() => levelWith(changes), AssetError, cause);
});

Deno.test("a level's faults are reported together", () => {
  const changes = { ...one({ at: [500], type: "fyre" }), map: mapWith().with(4, "...") };
  assertEquals(assertThrows(() => levelWith(changes), AssetError).faults.length, 3);
});

Deno.test("names may be in any letter case", () => {
  const map = mapWith(["v", 1, 1]);
  const written = (type: string, tier: string, feature: string, classId: string) =>
    levelWith({ map, party: [classId], ...one({ type, tier, areas: [{ feature }] }) });
  assertEquals(written("ICE", "Heroic", "V", "Mage"), written("ice", "heroic", "v", "mage"));
});

Deno.test("a repeated class and an effect that would do nothing are named", () => {
  const [warrior] = classes;
  const idle = {
    ...warrior.abilities[0],
    effects: [{ kind: "heal" as const, amount: 0, seconds: 0, range: 0 }],
  };
  const twin = { ...warrior, abilities: [warrior.abilities[0], idle] as const };
  const [repeated, empty] = checkClasses({ version: 1, edition: 1, classes: [warrior, twin] });
  assertEquals(repeated.path, ["classes", 1, "id"]);
  assertStringIncludes(empty.message, `"heal" needs "amount"`);
});
