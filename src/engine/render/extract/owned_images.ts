import { AssetModified, AssetRemoved, type Handle } from "../../assets/mod.ts";
import type { Class, World } from "../../ecs/mod.ts";
import type { SpriteImage } from "../image/sprite_image.ts";

/**
 * A handle to an image that is part of another asset, as a glyph is of a font. The asset server
 * does not know it, so its owner must evict it from the atlas.
 */
export function ownedImage(value: SpriteImage): Handle<SpriteImage> {
  return { path: "", value, version: 1, state: "loaded", faults: [] };
}

/** The assets of a class that were replaced or released since the running system last ran. */
export function discardedAssets<T>(world: World, type: Class<T>): T[] {
  return [...world.read(AssetModified), ...world.read(AssetRemoved)]
    .map(({ previous }) => previous)
    .filter((previous): previous is T => previous instanceof type);
}
