import {
  type App,
  type Condition,
  defineStates,
  FixedUpdate,
  inState,
  setState,
  StateScoped,
  SystemSet,
  UiNode,
  Update,
  type World,
} from "../../mod.ts";

export function statesPlugin(app: App): void {
  app.initState(Cabinet.Off).initState(ArcadeScreen.Off);
  app.configureSets(FixedUpdate, Simulation, { runIf: isMoving });
  app.configureSets(Update, Simulation, { runIf: isMoving });
}

/** Whether the game is showing at all. The camera, sky and music last as long as `On` does. */
export const Cabinet = defineStates("Cabinet", ["Off", "On"]);

/** `Paused`, `Won` and `Lost` are pushed on top of `Playing`, so the field stays behind them. */
export const ArcadeScreen = defineStates("ArcadeScreen", [
  "Off",
  "Menu",
  "Playing",
  "Paused",
  "Won",
  "Lost",
]);

/** Everything that moves the field on. One condition on the set pauses all of it. */
export const Simulation = new SystemSet("Simulation");

const isMoving: Condition = inState(
  ArcadeScreen.Menu,
  ArcadeScreen.Playing,
  ArcadeScreen.Won,
  ArcadeScreen.Lost,
);

/** Triggered when the player leaves the cabinet, for whoever opened it. */
export class ArcadeClosed {}

export function closeArcade(world: World): void {
  // States change in the next frame. On a slow one, another button could be pressed before that.
  for (const [, scope, entity] of world.query(UiNode, StateScoped)) {
    if (scope.state.group === ArcadeScreen) world.commands.despawn(entity);
  }
  setState(world, ArcadeScreen.Off);
  setState(world, Cabinet.Off);
  world.trigger(new ArcadeClosed());
}
