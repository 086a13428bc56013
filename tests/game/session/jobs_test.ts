import { assertEquals, assertMatch } from "@std/assert";
import gala from "../../../assets/levels/gala.level.jsonc" with { type: "text" };
import { copyTake } from "../../../src/game/session/edits.ts";
import { selectNext } from "../../../src/game/session/jobs.ts";
import { visitRaids } from "../../../src/game/session/load_guild.ts";
import { Settings } from "../../../src/game/world/settings/settings.ts";
import { inputTick, newGuild } from "../../../src/raid/mod.ts";
import { referenceRaid } from "../../../src/tools/solve/party.ts";
import { shipped } from "../../raid/shipped.ts";
import { HeadlessGame } from "./headless.ts";

Deno.test("the jobs are offered in order, each with its goal, class and entry", async () => {
  const game = await HeadlessGame.start("guild-house");
  assertMatch(game.hint, /Lamp keeper: Stand in the ring.*<record>/);
  game.recordTake(9, 11, "KeyA");
  assertMatch(game.hint, /Striker: .*<record>/);
  game.press("KeyR");
  const { job, entry, hero } = game.arena.recording!.hero.take;
  assertEquals([job, entry, hero.classId], ["striker", [51, 19], "ranger"]);
});

Deno.test("a job that was left undone is offered again, from just before it went wrong", async () => {
  const game = await HeadlessGame.start("crucible"), raid = await game.showcase("crucible");
  const [runner] = raid.takes,
    cut = { ...runner, end: 660, inputs: runner.inputs.filter((input) => inputTick(input) < 660) };
  visitRaids(game.world, [{ ...raid, takes: [cut] }], "crucible");
  assertMatch(game.hint, /No flame .* <record> to play \w+ again from 0:0[6-8]/);
  game.press("KeyR");
  assertEquals([game.arena.recording!.hero.take.start, game.arena.state.tick > 300], [0, true]);
});

Deno.test("recording for a job recruits its class if none is free, and if there are embers", async () => {
  const classes = async (embers: number) => {
    const game = await HeadlessGame.start("crucible", { ...newGuild(), embers });
    game.press("KeyR");
    return [game.arena.recording!.hero.heroClass.id, game.session.guild.embers];
  };
  assertEquals([await classes(10), await classes(9)], [["rogue", 0], ["warrior", 9]]);
});

Deno.test("a take can come in at another entry, part-way through the loop", async () => {
  const game = await HeadlessGame.start("guild-house");
  game.arena.seek(120);
  game.press("KeyQ", "KeyE", "KeyR");
  game.wait(1);
  game.press("KeyF");
  const [{ entry, start, end }] = game.arena.takes;
  assertEquals([entry, start, end], [[51, 19], 120, 180]);
  assertEquals(
    [120, 121].map((tick) => (game.arena.seek(tick), game.arena.state.heroes[0].present)),
    [false, true],
  );
});

Deno.test("help goes from the goal to the place to the route, and round again", async () => {
  const game = await HeadlessGame.start("crucible");
  assertEquals(
    [0, 1, 2, 3].map((asks) => (asks > 0 && game.press("KeyH"), game.arena.guide?.help)),
    [1, 2, 3, 1],
  );
});

Deno.test("several copies are one step of undo, and none is made if they cannot all be paid for", async () => {
  const game = await HeadlessGame.start("guild-house", { ...newGuild(), embers: 25 });
  game.recordTake(2, 3);
  const copy = (count: number) =>
    copyTake(game.world, game.arena.takes[0], [], count, { delay: 30 });
  assertEquals([copy(3), game.session.guild.embers], [false, 25]);
  assertEquals([copy(2), game.arena.takes.map(({ start }) => start)], [true, [0, 30, 60]]);
  game.press("KeyZ");
  assertEquals(game.arena.takes.length, 1);
});

Deno.test("a commit runs the room back to the take's start, unless motion is reduced", async () => {
  const ticksAfter = async (reducedMotion: boolean) => {
    const game = await HeadlessGame.start("crucible");
    game.world.insertResource(
      Object.defineProperty(new Settings(), "reducedMotion", { value: reducedMotion }),
    );
    game.recordTake(0, 6);
    return [0, 0.6, 0.6].map((
      seconds,
    ) => (game.wait(seconds), Math.round(game.arena.state.tick / 60)));
  };
  assertEquals([await ticksAfter(false), await ticksAfter(true)], [[6, 3, 0], [0, 1, 1]]);
});

Deno.test("the arena in view starts over when its fight is over", async () => {
  const game = await HeadlessGame.start("guild-house");
  game.wait(16);
  assertEquals([game.arena.state.tick < 120, game.other("crucible").state.tick], [true, 960]);
});

Deno.test("a job that mirrors another is filled with one key, and the next is offered", async () => {
  const game = await HeadlessGame.start("crucible", newGuild(), {
    "levels/gala.level.jsonc": gala,
  });
  const [lead] = referenceRaid(shipped("gala"));
  visitRaids(game.world, [{ arena: "gala", tier: "normal", takes: [lead] }], "gala");
  selectNext(game.world);
  assertMatch(game.hint, /^East lead: .* <editTake> to copy \w+'s take/);
  game.press("KeyC");
  assertEquals(game.arena.takes.map(({ job }) => job), ["west-lead", "east-lead"]);
  assertMatch(game.hint, /^West second: .*<record>/);

  const elsewhere = { ...lead, entry: [8, 17] as const };
  visitRaids(game.world, [{ arena: "gala", tier: "normal", takes: [elsewhere] }], "gala");
  selectNext(game.world);
  game.press("KeyC");
  assertEquals(game.arena.takes[1].job, "east-lead", "whatever entry the take came in at");
});

Deno.test("the tutorial's first take, committed early, is offered again with the reason", async () => {
  const game = await HeadlessGame.start("guild-house");
  game.recordTake(9, 3, "KeyA");
  assertMatch(game.hint, /take ends at 0:03, but the job goes on until 0:12. <record>/);
});
