// Exports that only the engine ever needed. They keep working, but belong to no topic.
import type { AssetLoader, Schema } from "./assets/mod.ts";
import { soundBankLoader as banks } from "./audio/bank_file.ts";
import type { Score, SoundBank } from "./audio/mod.ts";
import { musicLoader as music } from "./audio/music_file.ts";
import { effectLoader as effects } from "./particles/effect.ts";
import { effectSchema as schema } from "./particles/effect_schema.ts";
import type { Effect, EffectFile } from "./particles/mod.ts";

/**
 * Loads `.sounds.jsonc` files.
 *
 * @deprecated `audioPlugin` adds it, also headless.
 */
export const soundBankLoader: AssetLoader<SoundBank> = banks;

/**
 * Loads `.music.jsonc` files.
 *
 * @deprecated `audioPlugin` adds it, also headless.
 */
export const musicLoader: AssetLoader<Score> = music;

/**
 * Loads `.effect.jsonc` files.
 *
 * @deprecated `particlesPlugin` adds it, also headless.
 */
export const effectLoader: AssetLoader<Effect> = effects;

/**
 * The shape of an `.effect.jsonc` file.
 *
 * @deprecated Load the file as an `EffectAsset`, which checks more than its shape.
 */
export const effectSchema: Schema<EffectFile> = schema;
