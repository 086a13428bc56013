import { type App, Pressed, type World } from "@ghostlight/engine";
import { Assets, playSound } from "../assets.ts";
import { hudPlugin } from "./hud.ts";
import { menusPlugin } from "./menus.ts";
import { settingsPlugin } from "./settings.ts";
import { splashPlugin } from "./splash.ts";

/** Everything that is on the page rather than in the world. */
export function screensPlugin(app: App): void {
  app.addPlugins(splashPlugin, menusPlugin, settingsPlugin, hudPlugin);
  app.observe(Pressed, click);
}

function click(_: Pressed, world: World): void {
  if (world.tryResource(Assets)) playSound(world, "click");
}
