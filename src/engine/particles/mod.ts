/**
 * Particles from effect files. They keep no state: each is a function of a seed and a time.
 *
 * @module
 */

export { drawEffect, EffectCue } from "./draw.ts";
export { type Effect, EffectAsset } from "./effect.ts";
export type { EffectFile, EffectLayer, Span } from "./effect_schema.ts";
export { Emitter } from "./emitter.ts";
export { particlesPlugin } from "./plugin.ts";
export { scatter } from "./scatter.ts";
export { type PooledSprite, SpritePool } from "./sprite_pool.ts";
