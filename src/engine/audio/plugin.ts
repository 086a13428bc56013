import { type App, PostUpdate } from "../app/mod.ts";
import { AssetServer } from "../assets/mod.ts";
import type { World } from "../ecs/mod.ts";
import { soundBankLoader } from "./bank_file.ts";
import { playLoops, playSounds } from "./effects.ts";
import { playMusic } from "./music.ts";
import { musicLoader } from "./music_file.ts";
import { recordingLoader } from "./recording_file.ts";
import { Speakers } from "./speakers.ts";
import { Volume } from "./volume.ts";

/** Plays `PlaySound` events, `SoundLoop`s and `Music`. Headless, or with no device, it is silent. */
export function audioPlugin(app: App): void {
  const assets = app.world.resource(AssetServer);
  assets.addLoader(soundBankLoader);
  assets.addLoader(musicLoader);
  assets.addLoader(recordingLoader);
  app.initResource(Volume).initResource(Speakers);
  app.addSystems(PostUpdate, [applyVolume, playMusic, playLoops, playSounds], { chain: true });
  if (typeof document !== "undefined") app.world.resource(Speakers).openOnGesture();
}

function applyVolume(world: World): void {
  world.resource(Speakers).mixer?.setVolume(world.resource(Volume));
}
