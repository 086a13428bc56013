import { assertEquals } from "@std/assert";
import { Playback } from "../../../src/game/world/arenas/mod.ts";
import { HeadlessGame } from "./headless.ts";

/** Drags for a second at 60 frames a second, and returns each tick that the room showed. */
function drag(game: HeadlessGame, tickAt: (frame: number) => number): Set<number> {
  const playback = game.world.resource(Playback);
  playback.scrubbing = true;
  return new Set(Array.from({ length: 60 }, (_, frame) => {
    playback.draggedTo = tickAt(frame + 1);
    game.frame();
    return game.arena.state.tick;
  }));
}

Deno.test("the room follows a slow drag on every frame, and a fast one four times a second", async () => {
  const game = await HeadlessGame.start("crucible");
  game.arena.seek(0);
  assertEquals(drag(game, (frame) => 4 * frame).size, 60);
  assertEquals(drag(game, (frame) => 240 + 35 * frame).size, 4);

  Object.assign(game.world.resource(Playback), { scrubbing: false, paused: true });
  game.frame();
  assertEquals(game.arena.state.tick, 240 + 35 * 60);
});
