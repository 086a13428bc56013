import type { App } from "../../mod.ts";
import { prefetchPlugin } from "./arenas/prefetch.ts";
import { controlsPlugin } from "./controls/plugin.ts";
import { hudPlugin } from "./hud/plugin.ts";
import { menusPlugin } from "./menus/plugin.ts";
import { savesPlugin } from "./saves/plugin.ts";
import { victoryPlugin } from "./screens/victory.ts";
import { campaignPlugin } from "./session/campaign.ts";
import { jobsPlugin } from "./session/jobs.ts";
import { Message } from "./session/message.ts";
import { recorderPlugin } from "./session/recorder.ts";

export { followLink, playCampaign, watchFullGuild } from "./session/destinations.ts";

/** Everything beyond the title screen. It is fetched as a chunk of its own. */
export function playPlugin(app: App): void {
  app.initResource(Message);
  app.addPlugins(
    controlsPlugin,
    recorderPlugin,
    campaignPlugin,
    jobsPlugin,
    savesPlugin,
    prefetchPlugin,
  );
  app.addPlugins(hudPlugin, menusPlugin, victoryPlugin);
}
