import { type App, inState, Time, Update, type World } from "../../../mod.ts";
import { travel } from "../screens/journey.ts";
import { isOpen } from "../session/campaign.ts";
import { resumeRaid } from "../session/destinations.ts";
import { Session } from "../session/session.ts";
import { Screen } from "../states.ts";
import type { Arena } from "./arena.ts";
import { Arenas, GameSet } from "./arenas.ts";
import { loadTheme } from "./themes.ts";
import { View } from "./view.ts";

/** Loads the art of each arena that comes into view, and ahead of time those the guild can reach. */
export function prefetchPlugin(app: App): void {
  app.initResource(Fetches);
  app.addSystems(Update, fetchThemes, {
    after: GameSet.Rules,
    runIf: inState(Screen.Raid, Screen.Victory),
  });
}

const FRAMES_BETWEEN_LOOKS = 60;

class Fetches {
  readonly underWay = new Set<Arena>();
  /** Those tried ahead of time. One that failed is tried again only when it is needed. */
  readonly tried = new WeakSet<Arena>();
}

function fetchThemes(world: World): void {
  const { list, focused } = world.resource(Arenas), { underWay, tried } = world.resource(Fetches);
  const { frame, paused } = world.resource(Time);
  // Rasterising art can drop frames, so none is fetched early while recording; nor while paused,
  // when the picture must hold still.
  const isQuiet = frame % FRAMES_BETWEEN_LOOKS === 0 && !paused && !focused?.recording &&
    world.resource(Session).isCampaign;
  for (const arena of list) {
    if (arena.theme || underWay.has(arena)) continue;
    const isNext = isQuiet && underWay.size === 0 && !tried.has(arena) && isOpen(world, arena);
    if (isNext || isInView(world, arena)) fetchTheme(world, arena);
  }
}

function fetchTheme(world: World, arena: Arena): void {
  const { underWay, tried } = world.resource(Fetches);
  underWay.add(arena);
  tried.add(arena);
  loadTheme(world, arena).catch(() => {
    // The loading screen tries once more, and leads to the failure screen if that fails too.
    const { focused } = world.resource(Arenas);
    if (focused && isInView(world, arena)) travel(world, (world) => resumeRaid(world, focused));
  }).finally(() => underWay.delete(arena));
}

function isInView(world: World, arena: Arena): boolean {
  return arena === world.resource(Arenas).focused || world.resource(View).mode === "overview";
}
