import { App, defaultPlugins, lightingPlugin } from "../../mod.ts";
import { devPlugin } from "./dev/mod.ts";
import { gamePlugin } from "./plugin.ts";
import { pageAssets } from "./world/page_assets.ts";
import "./interface/styles/game.css";

const canvas = document.querySelector("canvas")!;
// Screen readers get everything from the HUD and the menus, so the canvas is hidden from them.
canvas.ariaHidden = "true";
const assets = pageAssets();

new App().addPlugins(defaultPlugins({ canvas, assets }), lightingPlugin, gamePlugin, devPlugin)
  .run();
document.getElementById("startup")?.remove();
