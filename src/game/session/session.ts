import type { World } from "../../../mod.ts";
import { type Guild, type History, newGuild, NO_HISTORY, type Raid } from "../../raid/mod.ts";
import { type Arena, Arenas } from "../arenas/mod.ts";

/** The guild that is on the field: the player's own, or one that is only being visited. */
export class Session {
  guild: Guild = newGuild();
  /** Whether it is the player's own. Only then is it paid, and saved. */
  isCampaign = false;
  /** Earlier versions of `guild.raids`. */
  history: History<readonly Raid[]> = NO_HISTORY;
  /** Who records next, or is recording; -1 for nobody. */
  heroId = -1;
}

/** The focused arena, for code that runs only on screens that have one. */
export function focusedArena(world: World): Arena {
  const { focused } = world.resource(Arenas);
  if (!focused) throw new Error("No arena is on screen");
  return focused;
}
