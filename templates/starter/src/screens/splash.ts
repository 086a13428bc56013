import {
  type App,
  button,
  el,
  formatFault,
  header,
  inState,
  label,
  LoadingProgress,
  panel,
  progressBar,
  setProgress,
  setState,
  Time,
  Update,
  type World,
} from "@ghostlight/engine";
import { Assets } from "../assets.ts";
import { Screen } from "../states.ts";
import { show } from "./show.ts";

export function splashPlugin(app: App): void {
  const bar = progressBar("Loading");
  show(app, Screen.Splash, () => el("div.splash", label("Made with"), header("Ghostlight"), bar));
  show(app, Screen.Failed, failure);
  app.addSystems(Update, function followLoading(world) {
    setProgress(bar, world.resource(LoadingProgress).fraction);
    const wasSeen = world.resource(Time).realElapsed > LEAST_SECONDS;
    if (wasSeen && world.tryResource(Assets)) setState(world, Screen.Title);
  }, { runIf: inState(Screen.Splash) });
}

const LEAST_SECONDS = 1;

function failure(world: World): HTMLElement {
  return panel(
    { label: "Error", menu: true },
    header("Something did not load", 2),
    world.resource(LoadingProgress).faults.map(formatFault).map(label),
    button("Retry", (world) => setState(world, Screen.Splash)),
  );
}
