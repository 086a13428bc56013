import { toTicks } from "../../raid/mod.ts";

/** How well a bot plays. */
export interface Skill {
  /** How long an attack must have been showing before the bot knows of it. */
  readonly reactionTicks: number;
  /** The share of its chances to use an ability that it takes. */
  readonly abilities: number;
  /** The share of its steps that go a random way. */
  readonly missteps: number;
  /** Whether it dodges. */
  readonly heedsWarnings: boolean;
  /** Whether it takes any step at all. */
  readonly walks: boolean;
}

/** The reference: quick, but no quicker than a person. */
export const SHARP: Skill = {
  reactionTicks: toTicks(0.25),
  abilities: 1,
  missteps: 0,
  heedsWarnings: true,
  walks: true,
};
/** A newcomer, whom Normal must forgive. */
export const CLUMSY: Skill = {
  ...SHARP,
  reactionTicks: toTicks(0.5),
  abilities: 0.5,
  missteps: 0.05,
};
/** Does its job, and lets every attack land on it. */
export const HEEDLESS: Skill = { ...SHARP, heedsWarnings: false };
/** Uses its abilities where it came in. */
export const ROOTED: Skill = { ...SHARP, walks: false };

/** Numbers from 0 to just under 1 that only `seed` decides. */
export function randomFrom(seed: number): () => number {
  return () => {
    seed = seed + 0x9e3779b9 | 0;
    const mixed = Math.imul(seed ^ seed >>> 16, 0x21f0aaad);
    return (Math.imul(mixed ^ mixed >>> 15, 0x735a2d97) >>> 0) / 2 ** 32;
  };
}
