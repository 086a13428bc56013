import { type App, resourceExists, Speakers, Update, type World } from "../../../../mod.ts";
import { GameSet } from "../../world/arenas/mod.ts";
import { GameSounds } from "./bank.ts";
import { soundFight } from "./fight.ts";
import { soundInterface } from "./interface.ts";
import { followArena, Soundtrack } from "./soundtrack.ts";

/** Everything the game plays. No sound file is fetched before the player's first gesture. */
export function soundPlugin(app: App): void {
  app.addSystems(Update, loadOnceAudible);
  app.addSystems(Update, [soundInterface, soundFight, followArena], {
    inSet: GameSet.Mirror,
    runIf: resourceExists(GameSounds),
  });
}

function loadOnceAudible(world: World): void {
  if (!world.resource(Speakers).live) return;
  world.initResource(GameSounds);
  world.initResource(Soundtrack);
}
