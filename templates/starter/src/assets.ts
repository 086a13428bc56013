import {
  type App,
  assetCollection,
  AssetServer,
  EffectAsset,
  fileField,
  imageField,
  loaded,
  loadingState,
  type PlayOptions,
  PlaySound,
  Score,
  SoundBank,
  type World,
} from "@ghostlight/engine";
import { LevelAsset, levelLoader } from "./level/file.ts";
import { Screen } from "./states.ts";

export function assetsPlugin(app: App): void {
  app.world.resource(AssetServer).addLoader(levelLoader);
  loadingState(app, Screen.Splash).load(Assets).onFailure(Screen.Failed);
}

/** A resource that exists only once every field has loaded. */
export class Assets extends assetCollection({
  level: fileField(LevelAsset, "levels/crypt.level.jsonc"),
  floor: imageField("sprites/floor.svg"),
  wallTop: imageField("sprites/wall_top.svg"),
  wallFace: imageField("sprites/wall_face.svg"),
  pillar: imageField("sprites/pillar.svg"),
  crystals: imageField("sprites/crystals.svg"),
  brazier: imageField("sprites/brazier.svg"),
  keeper: imageField("sprites/keeper.svg"),
  fire: fileField(EffectAsset, "effects/fire.effect.jsonc"),
  sounds: fileField(SoundBank, "audio/game.sounds.jsonc"),
  music: fileField(Score, "audio/crypt.music.jsonc"),
}) {}

/** Plays one of the sounds in `game.sounds.jsonc`. */
export function playSound(world: World, name: string, options?: PlayOptions): void {
  world.send(new PlaySound(loaded(world.resource(Assets).sounds).get(name), options));
}
