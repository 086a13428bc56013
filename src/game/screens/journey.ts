import {
  type App,
  AssetAdded,
  el,
  formatFault,
  header,
  inState,
  label,
  LoadingProgress,
  loadingState,
  OnEnter,
  progressBar,
  setProgress,
  setState,
  type State,
  StateScoped,
  UiNode,
  Update,
  type World,
} from "../../../mod.ts";
import { Arenas } from "../arenas/mod.ts";
import { syncArenas } from "../arenas/plugin.ts";
import { Content } from "../content/mod.ts";
import { Menu, Screen } from "../states.ts";
import { mount } from "../ui/live.ts";

/** The loading screen: every way from one screen to the next that has to wait goes through it. */
export function journeyPlugin(app: App): void {
  app.initResource(Journey);
  loadingState(app, Screen.Loading).load(Content).onFailure(Screen.Error);
  app.addSystems(OnEnter(Screen.Loading), [clearStage, spawnLoadingScreen]);
  app.addSystems(Update, prepareDestination, { runIf: inState(Screen.Loading) });
}

/** Loads what a screen needs beyond the rules' content, sets the stage, and names the screen. */
export type Destination = (world: World) => Promise<State>;

/** Where the loading screen leads. Entering that screen again is the retry. */
export class Journey {
  destination?: Destination;
  underWay = false;
  /** Why the destination could not be reached. */
  error?: unknown;
}

export function travel(world: World, destination: Destination): void {
  world.resource(Journey).destination = destination;
  // States change in the next frame. On a slow one, a second press could otherwise get in first.
  for (const [, , entity] of world.query(UiNode, StateScoped)) world.commands.despawn(entity);
  setState(world, Menu.None);
  setState(world, Screen.Loading);
}

/** What went wrong on the last journey, a line for each fault. */
export function journeyFaults(world: World): string[] {
  const { error } = world.resource(Journey);
  if (error === undefined) return world.resource(LoadingProgress).faults.map(formatFault);
  return (error instanceof Error ? error.message : String(error)).split("\n");
}

function clearStage(world: World): void {
  world.resource(Arenas).focused = undefined;
  Object.assign(world.resource(Journey), { underWay: false, error: undefined });
}

function prepareDestination(world: World): void {
  const journey = world.resource(Journey);
  if (journey.underWay || world.resource(LoadingProgress).fraction < 1) return;
  journey.underWay = true;
  syncArenas(world);
  journey.destination?.(world).catch((error) => {
    journey.error = error;
    return Screen.Error;
  }).then((screen) => setState(world, screen));
}

function spawnLoadingScreen(world: World): void {
  const content = world.resource(LoadingProgress), bar = progressBar("Loading");
  let files = 0;
  mount(world, Screen.Loading, (live) => {
    // How many files the destination needs is not known, so each one closes part of the gap.
    const progress = () => {
      files += world.read(AssetAdded).length;
      return content.fraction * (1 - 0.8 * 0.96 ** files);
    };
    live.on(progress, (fraction) => setProgress(bar, fraction));
    return el("main.curtain.loading", header("Ghostlight"), bar, label("Lighting the stage…"));
  });
}
