import { type App, defineActions, inputContext, inState } from "@ghostlight/engine";
import { Screen } from "./states.ts";

export function controlsPlugin(app: App): void {
  app.addPlugins(inputContext(Controls, { activeIf: inState(Screen.Playing) }));
}

/** Systems ask for actions, never for keys, so every device works. */
export const Controls = defineActions("game", {
  left: { label: "Left", bindings: ["KeyA", "ArrowLeft", "StickLeft", "PadLeft", "TouchLeft"] },
  right: {
    label: "Right",
    bindings: ["KeyD", "ArrowRight", "StickRight", "PadRight", "TouchRight"],
  },
  up: { label: "Up", bindings: ["KeyW", "ArrowUp", "StickUp", "PadUp", "TouchUp"] },
  down: { label: "Down", bindings: ["KeyS", "ArrowDown", "StickDown", "PadDown", "TouchDown"] },
  pause: { label: "Pause", bindings: ["Escape", "PadStart"] },
});
