import type { State, World } from "../../../mod.ts";
import { Playback } from "../arenas/mod.ts";
import { Link } from "../link.ts";
import { Screen } from "../states.ts";
import { dismissNotice } from "../ui/notices.ts";
import { Chunks, fetchChunk } from "./chunks.ts";
import { type Destination, travel } from "./journey.ts";

/** Hands the screen to the arcade game, until the player leaves it for `exit`. */
export async function openArcade(world: World, exit: Destination): Promise<State> {
  const arcade = await fetchChunk(import("../../arcade/mod.ts"));
  await arcade.openArcade(world.resource(Chunks).app);
  // Its buttons lead to the raid, which cannot be while the arcade has the screen.
  dismissNotice(world, "saving");
  const link = world.resource(Link);
  world.resource(Playback).paused = link.paused && link.screen === "arcade";
  const stopWatching = world.observe(arcade.ArcadeClosed, () => {
    stopWatching();
    travel(world, exit);
  });
  return Screen.Arcade;
}
