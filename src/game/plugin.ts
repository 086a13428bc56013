import { type App, consolePlugin, PostUpdate, RenderSet } from "../../mod.ts";
import { arenasPlugin } from "./arenas/plugin.ts";
import { cameraPlugin } from "./camera/mod.ts";
import { contentPlugin } from "./content/mod.ts";
import { raidLightPlugin } from "./light/mod.ts";
import { Link } from "./link.ts";
import { sceneryPlugin } from "./scenery/mod.ts";
import { Chunks } from "./screens/chunks.ts";
import { errorPlugin } from "./screens/error.ts";
import { journeyPlugin } from "./screens/journey.ts";
import { markerPlugin } from "./screens/marker.ts";
import { openingPlugin } from "./screens/opening.ts";
import { titlePlugin } from "./screens/title.ts";
import { settingsPlugin } from "./settings/plugin.ts";
import { soundPlugin } from "./sound/mod.ts";
import { refreshLive } from "./ui/live.ts";

/**
 * The whole game. What the title does not need arrives later, from `play.ts`. To open somewhere
 * other than the page's address says, insert a `Link` first.
 */
export function gamePlugin(app: App): void {
  if (!app.world.tryResource(Link)) app.insertResource(new Link(location.search, location.hash));
  app.insertResource(new Chunks(app));
  app.addPlugins(settingsPlugin, contentPlugin, arenasPlugin);
  app.addPlugins(journeyPlugin, openingPlugin, titlePlugin, errorPlugin);
  app.addPlugins(cameraPlugin, raidLightPlugin, sceneryPlugin, soundPlugin);
  app.addSystems(PostUpdate, refreshLive, { after: RenderSet.Draw });
  app.addPlugins(markerPlugin, consolePlugin);
}
