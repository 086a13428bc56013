import { button, el, label } from "../../../../mod.ts";
import type { Live } from "../widgets/live.ts";
import { closeDialog, dialog } from "./dialog.ts";

const CREDITS = [
  ["Game, engine, art and sound", "The Ghostlight project, under the MIT licence"],
  ["Cinzel", "The Cinzel Project Authors, under the SIL Open Font License"],
  ["Atkinson Hyperlegible", "Braille Institute of America, under the SIL Open Font License"],
  ["Libraries", "twgl.js, Valibot, jsonc-parser, idb-keyval and Planck.js"],
  ["With thanks to", "Bevy, whose app builder the engine follows"],
];

export function creditsDialog(live: Live): HTMLElement {
  return dialog(
    live,
    "Credits",
    "medium",
    label("A ghost light is the one lamp that a theatre leaves burning on its empty stage."),
    el("dl.credits", CREDITS.map(([what, who]) => [el("dt", what), el("dd", who)])),
    el(
      "div.row",
      button("Back", closeDialog),
      // A new tab, since a frame that the game is embedded in may be too small for the gallery.
      el("a.button", { href: "gallery/index.html", target: "_blank" }, "The engine's examples"),
    ),
  );
}
