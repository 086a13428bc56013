import { type App, defineActions, inputContext, inState } from "../../mod.ts";
import { ArcadeScreen } from "./states.ts";

export function arcadeControlsPlugin(app: App): void {
  app.addPlugins(inputContext(Controls, { activeIf: inState(ArcadeScreen.Playing) }));
}

/** Systems ask for actions, never for keys, so every device works and all can be rebound. */
export const Controls = defineActions("arcade", {
  left: {
    label: "Turn left",
    bindings: ["KeyA", "ArrowLeft", "StickLeft", "PadLeft", "TouchLeft"],
  },
  right: {
    label: "Turn right",
    bindings: ["KeyD", "ArrowRight", "StickRight", "PadRight", "TouchRight"],
  },
  thrust: {
    label: "Thrust",
    bindings: ["KeyW", "ArrowUp", "PadRT", "PadUp", "StickUp", "TouchUp"],
  },
  fire: { label: "Fire", bindings: ["Space", "PadA"] },
  pause: { label: "Pause", bindings: ["Escape", "PadStart"] },
});
