import {
  actionStarted,
  type App,
  button,
  FocusLost,
  header,
  inState,
  label,
  onEvent,
  panel,
  popState,
  pushState,
  setState,
  Update,
  type World,
} from "@ghostlight/engine";
import { Controls } from "../controls.ts";
import { Screen } from "../states.ts";
import { show } from "./show.ts";

export function menusPlugin(app: App): void {
  show(app, Screen.Title, titleMenu);
  show(app, Screen.Paused, pauseMenu);
  show(app, Screen.Won, victoryMenu);
  const wantsPause = (world: World) =>
    onEvent(FocusLost)(world) || actionStarted(Controls.pause)(world);
  app.addSystems(Update, pause, { runIf: [wantsPause, inState(Screen.Playing)] });
}

const play = (world: World) => setState(world, Screen.Playing);
const pause = (world: World) => pushState(world, Screen.Paused);
const resume = (world: World) => popState(world, Screen);
const openSettings = (world: World) => pushState(world, Screen.Settings);
const quit = (world: World) => setState(world, Screen.Title);

function titleMenu(): HTMLElement {
  return panel(
    { label: "Title", class: "title", menu: true },
    header("My Game"),
    label("Carry the flame to every brazier."),
    button("Play", play),
    button("Settings", openSettings),
  );
}

function pauseMenu(): HTMLElement {
  return panel(
    { label: "Paused", modal: true, onBack: resume },
    header("Paused", 2),
    button("Resume", resume),
    button("Settings", openSettings),
    button("Quit to title", quit),
  );
}

function victoryMenu(): HTMLElement {
  return panel(
    { label: "Victory", class: "victory", modal: true },
    header("Every flame burns", 2),
    button("Play again", play),
    button("Quit to title", quit),
  );
}
