import { App, defaultPlugins, httpSource, lightingPlugin } from "../../mod.ts";
import { devPlugin } from "./dev/mod.ts";
import { gamePlugin } from "./plugin.ts";
import "./styles/game.css";

const canvas = document.querySelector("canvas")!;
// All that a screen reader can use is in the HUD and the menus.
canvas.ariaHidden = "true";
const assets = httpSource(document.documentElement.dataset.assets!);

new App().addPlugins(defaultPlugins({ canvas, assets }), lightingPlugin, gamePlugin, devPlugin)
  .run();
