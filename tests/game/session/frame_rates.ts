import { visitRaids } from "../../../src/game/session/load_guild.ts";
import { Playback } from "../../../src/game/world/arenas/mod.ts";
import { hashState, Replay, TICKS_PER_SECOND } from "../../../src/raid/mod.ts";
import { HeadlessGame } from "./headless.ts";

const SECONDS = 24;

/** The showcase's state after the same game time, reached in many ways. Runs in a browser too. */
export async function hashesByRoute(): Promise<Record<string, string>> {
  const game = await HeadlessGame.start("crucible"), raid = await game.showcase("crucible");
  const hashes: Record<string, string> = {};
  for (const [fps, speed] of [[30, 1], [60, 1], [144, 1], [240, 1], [60, 8], [144, 8], [30, 0.5]]) {
    visitRaids(game.world, [raid], "crucible");
    game.world.resource(Playback).speed = speed;
    game.wait(SECONDS / speed, fps);
    hashes[`${fps} fps at ${speed}×`] = hashState(game.arena.state);
  }
  for (const from of [0, 7000]) {
    game.arena.seek(from);
    game.arena.seek(SECONDS * TICKS_PER_SECOND);
    hashes[`a seek from ${from}`] = hashState(game.arena.state);
  }
  const replay = new Replay(game.arena.encounter, raid.takes);
  for (let tick = 0; tick < SECONDS * TICKS_PER_SECOND; tick++) replay.step();
  return { ...hashes, rules: hashState(replay.state) };
}
