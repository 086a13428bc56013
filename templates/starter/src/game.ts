import type { App } from "@ghostlight/engine";
import { assetsPlugin } from "./assets.ts";
import { braziersPlugin } from "./braziers.ts";
import { cameraPlugin } from "./camera.ts";
import { controlsPlugin } from "./controls.ts";
import { flickerPlugin } from "./flicker.ts";
import { levelPlugin } from "./level/plugin.ts";
import { playerPlugin } from "./player.ts";
import { statesPlugin } from "./states.ts";

/** The whole game but for its screens. None of it needs a page, so a test can play it. */
export function gamePlugin(app: App): void {
  app.addPlugins(statesPlugin, assetsPlugin, controlsPlugin);
  app.addPlugins(levelPlugin, playerPlugin, braziersPlugin, flickerPlugin, cameraPlugin);
}
