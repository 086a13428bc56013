import { assert, assertEquals, assertGreater } from "@std/assert";
import { classes } from "./shipped.ts";
import { attack, FAR, FIRST, mapWith, NEAR, play, RIGHT, SECOND, stage, take } from "./staging.ts";

const empty = stage();
const pulse = (changes = {}) => stage({ attacks: [attack({ kind: "pulse", ...changes })] });

Deno.test("every class attacks by itself in reach, and not out of it", () => {
  assertEquals(classes.length, 8);
  for (const { id, attack } of classes) {
    assertEquals(play(empty, [take(0, id, NEAR)], 1).amounts("attack"), [attack.damage]);
    assertEquals(play(empty, [take(0, id, FAR)], 200).amounts("attack"), []);
  }
});

Deno.test("a burst needs range, and waits for its cooldown", () => {
  const mage = take(0, "mage", NEAR, [0, FIRST], [599, FIRST], [600, FIRST]);
  assertEquals(play(empty, [mage], 600).amounts("burst"), [200]);
  assertEquals(play(empty, [mage], 601).amounts("burst"), [200, 200]);
  assertEquals(play(empty, [{ ...mage, entry: FAR }], 601).amounts("burst"), []);
});

Deno.test("a taunt draws a strike from afar, and armour blunts it", () => {
  const strike = stage({ attacks: [attack({ kind: "strike" })] });
  const takes = [take(0, "ranger", NEAR), take(1, "warrior", FAR, [0, FIRST])];
  assertEquals(play(strike, takes, 180).health, [100, 186]);
});

Deno.test("a shield absorbs damage until it fades", () => {
  const warrior = take(0, "warrior", FAR, [0, SECOND]);
  assertEquals(play(pulse({ damage: 60 }), [warrior], 180).health, [190]);
  assertEquals(play(pulse({ damage: 60, at: [9] }), [warrior], 540).health, [140]);
});

Deno.test("a warden's shield covers allies in range, and a warrior's nobody else", () => {
  const allies = [take(1, "ranger", FAR), take(2, "ranger", NEAR)];
  const beside = (classId: string) => [take(0, classId, FAR, [0, SECOND]), ...allies];
  assertEquals(play(pulse(), beside("warden"), 180).health, [150, 90, 60]);
  assertEquals(play(pulse(), beside("warrior"), 180).health, [200, 60, 60]);
});

Deno.test("a heal reaches only those in range, and stops at full health", () => {
  const takes = [take(0, "cleric", FAR, [180, FIRST]), take(1, "mage", FAR), take(2, "mage", NEAR)];
  assertEquals(play(pulse(), takes, 181).health, [110, 85, 45]);
});

Deno.test("a cleric mends the most hurt ally unasked", () => {
  const takes = [take(0, "cleric", FAR), take(1, "warrior", FAR), take(2, "mage", FAR)];
  assertEquals(play(pulse(), takes, 181).health, [70, 160, 55]);
});

Deno.test("a revival raises a wisp where it has walked to", () => {
  const takes = [take(0, "cleric", FAR, [300, SECOND]), take(1, "mage", FAR, [200, RIGHT])];
  const { state, amounts } = play(pulse({ damage: 90 }), takes, 301);
  assertEquals(amounts("revive"), [43]);
  assertEquals([state.heroes[1].alive, state.heroes[1].x], [true, FAR[0] + 1]);
});

Deno.test("an affliction hurts each second until cleansed, and regeneration follows", () => {
  const plague = pulse({ lingers: { damage: 4, seconds: 5 } });
  assertEquals(play(plague, [take(0, "alchemist", FAR)], 900).amounts("linger"), [4, 4, 4, 4, 4]);
  const cured = play(plague, [take(0, "alchemist", FAR, [250, SECOND])], 900);
  assertEquals(cured.amounts("linger"), [4]);
  assertEquals(cured.amounts("heal"), [5, 5, 5, 5, 5, 5]);
});

Deno.test("haste speeds attacks up, and might makes them heavier", () => {
  const sung = (slot: number) =>
    play(empty, [take(0, "bard", NEAR, [0, slot])], 400).amounts("attack");
  assertEquals(sung(RIGHT), Array(7).fill(12));
  assertEquals(sung(FIRST), Array(11).fill(12));
  assertEquals(sung(SECOND), Array(7).fill(16));
});

Deno.test("a dash goes the way the hero faces, and stops at a wall", () => {
  const mage = take(0, "mage", [40, 15], [0, RIGHT], [20, SECOND]);
  assertEquals(play(empty, [mage], 21).state.heroes[0].x, 47);
  assertEquals(play(stage({ map: mapWith(["#", 45, 15]) }), [mage], 21).state.heroes[0].x, 44);
});

Deno.test("venom acts once for each of its seconds, whenever it is applied", () => {
  for (const tick of [0, 1, 59]) {
    const { amounts } = play(empty, [take(0, "rogue", NEAR, [tick, FIRST])], 900);
    assertEquals(amounts("venom"), Array(10).fill(14));
  }
});

Deno.test("a trap waits for the boss, and springs once", () => {
  const moves = [{ at: 10, to: [58, 15], seconds: 1 }];
  const walking = stage({ boss: { name: "Dummy", start: [30, 15], moves } });
  const ranger = take(0, "ranger", FAR, [0, SECOND]);
  assertEquals(play(walking, [ranger], 600).amounts("trap"), []);
  assertEquals(play(walking, [ranger], 900).amounts("trap"), [90]);
});

Deno.test("a barrier shelters those beside it", () => {
  const takes = [take(0, "warden", FAR, [0, FIRST]), take(1, "mage", FAR), take(2, "mage", NEAR)];
  assertEquals(play(pulse(), takes, 180).health, [136, 61, 45]);
});

Deno.test("a wisp dashes and spends cooldowns, but neither hurts nor is hurt", () => {
  const mage = take(0, "mage", NEAR, [200, FIRST], [210, SECOND]);
  const { state, amounts } = play(pulse({ damage: 500, at: [3, 5] }), [mage], 400);
  const [wisp] = state.heroes;
  assert(wisp.present && !wisp.alive);
  assertEquals([amounts("burst"), amounts("hit"), wisp.x], [[], [500], NEAR[0] - 6]);
  assertGreater(wisp.readyAt(0), state.tick);
});
