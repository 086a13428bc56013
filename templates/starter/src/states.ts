import { type App, defineStates, OnEnter, OnExit, Time, type World } from "@ghostlight/engine";

export function statesPlugin(app: App): void {
  app.initState(Screen.Splash);
  app.addSystems(OnEnter(Screen.Paused), stopClock);
  app.addSystems(OnExit(Screen.Paused), startClock);
}

/** `Paused`, `Won` and `Settings` are pushed over another screen, which stays beneath them. */
export const Screen = defineStates("Screen", [
  "Splash",
  "Failed",
  "Title",
  "Playing",
  "Paused",
  "Won",
  "Settings",
]);

function stopClock(world: World): void {
  world.resource(Time).paused = true;
}

function startClock(world: World): void {
  world.resource(Time).paused = false;
}
