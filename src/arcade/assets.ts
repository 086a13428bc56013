import {
  assetCollection,
  EffectAsset,
  fileField,
  folderField,
  loaded,
  type PlayOptions,
  PlaySound,
  Score,
  SoundBank,
  SpriteImage,
  type World,
} from "../../mod.ts";
import { ArcadeLevelAsset } from "./level.ts";

const ROCK_NAMES = ["basalt", "copper", "frost"];

/** A resource that exists only once every field has loaded, so no system checks for that. */
export class ArcadeAssets extends assetCollection({
  levels: folderField(ArcadeLevelAsset, "arcade/levels"),
  ship: fileField(SpriteImage, "arcade/ship.svg"),
  laser: fileField(SpriteImage, "arcade/laser.svg"),
  arrow: fileField(SpriteImage, "arcade/arrow.svg"),
  planet: fileField(SpriteImage, "arcade/planet.svg"),
  // A field may be any function of the assets. Each rock names a map of its facets' normals.
  rocks: (assets) =>
    ROCK_NAMES.map((name) =>
      assets.load(SpriteImage, `arcade/${name}.svg`, { normal: `arcade/${name}.normal.svg` })
    ),
  jet: fileField(EffectAsset, "arcade/jet.effect.jsonc"),
  blast: fileField(EffectAsset, "arcade/blast.effect.jsonc"),
  sounds: fileField(SoundBank, "arcade/arcade.sounds.jsonc"),
  music: fileField(Score, "arcade/rocklight.music.jsonc"),
}) {}

export function playSound(world: World, name: string, options?: PlayOptions): void {
  world.send(new PlaySound(loaded(world.resource(ArcadeAssets).sounds).get(name), options));
}
