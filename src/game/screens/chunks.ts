import type { App, World } from "../../../mod.ts";
import { withDeadline } from "../deadline.ts";

const FETCH_SECONDS = 60;

/** Thrown when a part of the game's code cannot be fetched. Only a reload can try again. */
export class MissingCode extends Error {}

/** Lets code that has only the world add the plugins that the title does not need. */
export class Chunks {
  constructor(readonly app: App) {}
}

/** Everything that a player uses in a raid, and every dialog. */
export async function loadPlay(world: World): Promise<typeof import("../play.ts")> {
  const play = await fetchChunk(import("../play.ts")), { app } = world.resource(Chunks);
  if (!app.hasPlugin(play.playPlugin)) app.addPlugins(play.playPlugin);
  return play;
}

export function fetchChunk<T>(imported: Promise<T>): Promise<T> {
  return withDeadline(imported, FETCH_SECONDS).catch((error) =>
    Promise.reject(new MissingCode(`Part of the game's code is missing. ${error}`))
  );
}
