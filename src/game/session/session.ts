import type { World } from "../../../mod.ts";
import {
  type Guild,
  type History,
  newGuild,
  NO_HISTORY,
  type Raid,
  type TilePosition,
} from "../../raid/mod.ts";
import { type Arena, Arenas } from "../world/arenas/mod.ts";

/** Resource: the guild in play. It is the player's own, or a temporary one for viewing a raid. */
export class Session {
  guild: Guild = newGuild();
  /** Whether it is the player's own. Only then is it paid, and saved. */
  isCampaign = false;
  /** Earlier versions of `guild.raids`. */
  history: History<readonly Raid[]> = NO_HISTORY;
  /** Who records next, or is recording; -1 for nobody. */
  heroId = -1;
  /** The id of the job that a hero with no take here would record for. */
  jobId?: string;
  /** The entry that the player has chosen for the next fresh take, in place of its job's. */
  entry?: TilePosition;
  /** How much help a job comes with: 1 its goal, 2 also its next place, 3 also its route. */
  help = 1;
  /** Whether the selected ghost's coming path is shown. */
  showsPath = true;
}

/** The focused arena, for code that runs only on screens that have one. */
export function focusedArena(world: World): Arena {
  const { focused } = world.resource(Arenas);
  if (!focused) throw new Error("No arena is on screen");
  return focused;
}
