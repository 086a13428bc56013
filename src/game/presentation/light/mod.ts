import {
  type App,
  LightingSettings,
  Quality,
  RenderSettings,
  Update,
  type World,
} from "../../../../mod.ts";
import { GameSet } from "../../world/arenas/mod.ts";
import { Link } from "../../world/link.ts";
import { Settings } from "../../world/settings/settings.ts";
import { mirrorCasts } from "./casts.ts";
import { mirrorHeroes } from "./heroes.ts";
import { LightRigs, updateRigs } from "./rigs.ts";

/** Tells the light director what the rules are doing, and what the player has chosen. */
export function raidLightPlugin(app: App): void {
  app.initResource(LightRigs).initResource(AppliedSettings);
  app.addSystems(Update, [applySettings, updateRigs, mirrorHeroes, mirrorCasts], {
    chain: true,
    inSet: GameSet.Mirror,
  });
}

class AppliedSettings {
  quality: Settings["quality"] | undefined;
}

function applySettings(world: World): void {
  const { quality, brightness, reducedMotion } = world.resource(Settings);
  const applied = world.resource(AppliedSettings);
  world.resource(RenderSettings).brightness = brightness;
  Object.assign(world.resource(LightingSettings), { reducedMotion, marksUnderSprites: true });
  if (quality === applied.quality) return;
  // Quality set by the URL or the console holds until the player picks another.
  const linked = applied.quality === undefined ? world.resource(Link).quality : undefined;
  world.resource(Quality).mode = linked ?? quality;
  applied.quality = quality;
}
