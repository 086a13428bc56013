import { AssetServer } from "../../../../mod.ts";
import { type Arena, Playback, View } from "../../../game/arenas/mod.ts";
import { Content, RaidAsset } from "../../../game/content/mod.ts";
import { Session } from "../../../game/session/session.ts";
import { visit } from "../../../game/session/stage.ts";
import type { Encounter } from "../../../raid/mod.ts";
import { crowd, sustain } from "./crowd.ts";
import type { Studio } from "./studio.ts";

/** Ticks that the crowd is busy before the picture, so that its effects are in the air. */
const RUN_UP = 45;

/** An arena's hardest tier, which has every attack of the others. */
export function hardest(studio: Studio, arena: Arena): Encounter {
  return studio.world.resource(Content).encounter(arena.id, "mythic");
}

/**
 * Fills arenas with crowds and pauses each at its tick. The first is focused. The crowds stay busy
 * for `busyTicks` more.
 */
export function pose(studio: Studio, ticks: ReadonlyMap<Arena, number>, busyTicks = 0): void {
  const { world } = studio, [focused] = ticks.keys();
  const raids = [...ticks].map(([arena, tick]) =>
    crowd(hardest(studio, arena), tick, tick - RUN_UP, tick + busyTicks)
  );
  visit(world, raids, focused.id);
  world.resource(Playback).paused = true;
  world.resource(View).cuts++;
  studio.step(0);
  for (const [arena, tick] of ticks) {
    arena.seek(Math.max(0, tick - RUN_UP));
    for (sustain(arena.state); arena.state.tick < tick; sustain(arena.state)) arena.advance(1);
  }
}

/** Selects one of an arena's crowd, by their place in it. */
export function select(studio: Studio, arena: Arena, hero: number): void {
  studio.world.resource(Session).heroId = arena.takes[hero].hero.id;
}

/** Puts a bundled raid in an arena, paused at its start. False if there is no such raid. */
export async function showBundled({ world }: Studio, arena: Arena, path: string): Promise<boolean> {
  const assets = world.resource(AssetServer);
  if (!(await assets.list("raids")).includes(path)) return false;
  visit(world, [await assets.ready(assets.load(RaidAsset, path))], arena.id);
  world.resource(Playback).paused = true;
  return true;
}
