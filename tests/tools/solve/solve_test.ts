import { assert, assertEquals, assertExists, assertStringIncludes } from "@std/assert";
import { readContent } from "../../../src/engine/assets/mod.ts";
import * as raid from "../../../src/raid/mod.ts";
import { playRaid } from "../../../src/tools/solve/bot.ts";
import { proveCampaign } from "../../../src/tools/solve/campaign_proof.ts";
import { proveEncounter } from "../../../src/tools/solve/encounter_proof.ts";
import { findTraps } from "../../../src/tools/solve/escapes.ts";
import showcase from "../../../assets/raids/crucible.raid.jsonc" with { type: "text" };
import { levels, shipped } from "../../raid/shipped.ts";
import { attack, stage } from "../../raid/staging.ts";

const founders = raid.newGuild().heroes;

Deno.test("the three founders kill the Crucible's boss, and no two of them do", () => {
  const crucible = shipped("crucible");
  const takes = playRaid(crucible, founders);
  assert(raid.outcomeOf(crucible, takes).underPar);
  for (const { id } of founders) {
    const afresh = playRaid(crucible, founders.filter((hero) => hero.id !== id));
    assertEquals(raid.outcomeOf(crucible, afresh).killTick, undefined);
    assertEquals(raid.outcomeOf(crucible, raid.withoutTake(takes, id)).killTick, undefined);
  }
});

Deno.test("the Crucible forgives founders who do everything two seconds late", () => {
  const crucible = shipped("crucible");
  const late = playRaid(crucible, founders).map((take) => ({
    ...take,
    inputs: take.inputs.map((input) => input + raid.packInput(120, 0)),
  }));
  assertExists(raid.outcomeOf(crucible, late).killTick);
});

Deno.test("two short takes with no abilities fell the effigy", () => {
  const house = shipped("guild-house");
  const takes = playRaid(house, founders.slice(0, 2)).map((take) => ({
    ...take,
    inputs: take.inputs.filter((input) => raid.inputAction(input) < raid.FIRST_ABILITY),
    end: 15 * raid.TICKS_PER_SECOND,
  }));
  assertExists(raid.outcomeOf(house, takes).killTick);
});

Deno.test("the title's raid is current, and wins", () => {
  const { arena, tier, takes } = readContent("showcase", showcase, raid.raidSchema);
  const encounter = shipped(arena, tier);
  assertEquals(takes.filter((take) => raid.isStale(take, encounter)), []);
  assertExists(raid.outcomeOf(encounter, takes).killTick);
});

Deno.test("a bot waits to see an attack before it dodges", () => {
  const hitsTaken = (warning: number) => {
    const areas = [{ circle: { radius: 12 } }];
    const encounter = stage({ attacks: [attack({ at: [20], warning, areas })] });
    return raid.outcomeOf(encounter, playRaid(encounter, founders.slice(0, 1))).marks.length;
  };
  assertEquals([hitsTaken(3), hitsTaken(0.5)], [0, 1]);
});

Deno.test("an attack with no way out in time is found", () => {
  const traps = (changes: object, level = {}) =>
    findTraps(stage({ ...level, attacks: [attack({ at: [10], ...changes })] })).length;
  const wide = { areas: [{ circle: { radius: 9 } }] };
  assertEquals([traps({ ...wide, warning: 2 }), traps({ ...wide, warning: 1 })], [0, 1]);
  const bothColours = [{ chequer: { size: 2 } }, { chequer: { size: 2, odd: true } }];
  assertEquals(traps({ areas: bothColours }), 2);
  const cage = [[27, 12, 7, 1], [27, 18, 7, 1], [27, 12, 1, 7], [33, 12, 1, 7]];
  assertEquals(traps(wide, { gates: [{ rects: cage, closed: [[8, 12]] }] }), 1);
  const zone = (x: number) => ({
    kind: "stand",
    bodies: 1,
    areas: [{ circle: { at: [x, 15], radius: 1 } }],
  });
  assertEquals([traps(zone(36)), traps(zone(60))], [0, 1]);
});

Deno.test("a boss too strong or too weak misses its proof", () => {
  const encounter = stage({ entries: [[34, 15]] });
  const misses = (health: number) =>
    proveEncounter({ ...encounter, rules: { ...encounter.rules, health } }).misses.join("\n");
  assertStringIncludes(misses(100_000), "par is 2 heroes by 1:00. Boss survives");
  assertStringIncludes(misses(100), "heroes who never move win");
  assertStringIncludes(misses(100), "one cleric wins alone");
});

Deno.test("a campaign that pays too little misses its proof", () => {
  const encounter = (arena: string) => {
    const real = shipped(arena);
    return { ...real, rules: { ...real.rules, reward: 0 } };
  };
  assertStringIncludes(proveCampaign({ levels, encounter }).miss ?? "", "no warrior for pawnshop");
});
