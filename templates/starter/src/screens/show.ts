import { type App, OnEnter, type State, StateScoped, UiNode, type World } from "@ghostlight/engine";

/** Shows what `build` makes for as long as `screen` lasts. */
export function show(app: App, screen: State, build: (world: World) => HTMLElement): void {
  app.addSystems(OnEnter(screen), function spawnScreen(world) {
    world.spawn(new UiNode(build(world)), new StateScoped(screen));
  });
}
