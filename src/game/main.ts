import { App, defaultPlugins, lightingPlugin } from "../../mod.ts";
import { devPlugin } from "./dev/mod.ts";
import { pageAssets } from "./page_assets.ts";
import { gamePlugin } from "./plugin.ts";
import "./styles/game.css";

const canvas = document.querySelector("canvas")!;
// All that a screen reader can use is in the HUD and the menus.
canvas.ariaHidden = "true";
const assets = pageAssets();

new App().addPlugins(defaultPlugins({ canvas, assets }), lightingPlugin, gamePlugin, devPlugin)
  .run();
document.getElementById("startup")?.remove();
