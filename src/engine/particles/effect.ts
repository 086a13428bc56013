import { type AssetLoader, type AssetType, assetType, type Handle } from "../assets/mod.ts";
import { SpriteImage } from "../render/mod.ts";
import { checkEffect, type EffectLayer, effectSchema } from "./effect_schema.ts";

/** A loaded effect file. */
export interface Effect {
  /** Drawn in order. */
  readonly layers: readonly EffectLayer<Handle<SpriteImage>>[];
  /** Seconds until its last particle dies: infinite if it has a stream. */
  readonly duration: number;
}

/** The asset type of `.effect.jsonc` files. */
export const EffectAsset: AssetType<Effect> = assetType<Effect>("Effect");

/** Reads an effect, and loads its pictures as dependencies. */
export const effectLoader: AssetLoader<Effect> = {
  type: EffectAsset,
  extensions: ["effect.jsonc"],
  load(_, context) {
    const { layers } = context.parse(effectSchema, checkEffect);
    const ends = layers.map(({ rate, delay, life }) => rate > 0 ? Infinity : delay + life[1]);
    return {
      layers: layers.map((layer) => ({ ...layer, image: context.load(SpriteImage, layer.image) })),
      duration: Math.max(...ends),
    };
  },
};
