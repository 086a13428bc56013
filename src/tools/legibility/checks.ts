import { QUALITY_LEVELS } from "../../lighting/quality/levels.ts";
import { LIGHT_BUDGET, type Measure, MEASURES, PLAIN } from "./findings.ts";
import type { Reel } from "./page/flashing.ts";
import type { Job } from "./page/page.ts";

/** What a run covers. */
export interface Scope {
  readonly arenas: readonly { readonly id: string; readonly row: number }[];
  readonly thorough: boolean;
}

export interface Check {
  readonly title: string;
  /** Run in a browser that lacks float render targets. */
  readonly rgba8?: true;
  /** Its scenes are spoilt on purpose, and it passes if each of them is caught. */
  readonly mustFail?: true;
  jobs(scope: Scope): Job[];
}

const SETTINGS = [...QUALITY_LEVELS, PLAIN] as const;
const EXTREMES = ["ultra", "emergency"] as const;
const TRIALS = { usual: 5, thorough: 20 };

const USUAL_REELS: readonly Reel[] = [
  { at: "cycle end", speed: 1, view: "arena", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 1, view: "close", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 8, view: "arena", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 1, view: "close", crowd: "walking", setting: "emergency" },
  { at: "storm", speed: 1, view: "close", crowd: "walking", setting: "ultra" },
  { at: "storm", speed: 8, view: "close", crowd: "walking", setting: "ultra" },
];
const MORE_REELS: readonly Reel[] = [
  { at: "cycle end", speed: 8, view: "arena", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 2, view: "arena", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 4, view: "arena", crowd: "idle", setting: "ultra" },
  { at: "storm", speed: 1, view: "arena", crowd: "walking", setting: "ultra" },
  { at: "storm", speed: 2, view: "close", crowd: "walking", setting: "ultra" },
  { at: "storm", speed: 2, view: "close", crowd: "walking", setting: "emergency" },
  { at: "storm", speed: 8, view: "close", crowd: "walking", setting: "emergency" },
];
const OVERVIEW_REEL: Reel = {
  at: "cycle end",
  speed: 8,
  view: "overview",
  crowd: "idle",
  setting: "ultra",
};

/** Every check, by the name that `--only` takes. */
export const CHECKS: Readonly<Record<string, Check>> = {
  arena: {
    title: "Arena view",
    jobs: ({ arenas }) =>
      arenas.map(({ id }) => ({ kind: "arena", arena: id, settings: SETTINGS })),
  },
  overview: {
    title: "Overview",
    jobs: ({ arenas }) =>
      arenas.map(({ id }) => ({ kind: "overview", arena: id, settings: SETTINGS })),
  },
  fights: {
    title: `Three fights on ${LIGHT_BUDGET} lights`,
    jobs: ({ arenas }) =>
      [...new Set(arenas.map(({ row }) => row))].map((row) => ({
        kind: "fights",
        row,
        budget: LIGHT_BUDGET,
      })),
  },
  bot: {
    title: "Bot",
    jobs: ({ arenas, thorough }) =>
      arenas.map(({ id }) => ({
        kind: "bot",
        arena: id,
        settings: [...EXTREMES, PLAIN],
        trials: thorough ? TRIALS.thorough : TRIALS.usual,
      })),
  },
  flash: {
    title: "Flashes",
    jobs: ({ arenas, thorough }) => [
      ...arenas.flatMap(({ id }) =>
        [...USUAL_REELS, ...thorough ? MORE_REELS : []].map((reel): Job => ({
          kind: "flash",
          arena: id,
          reel,
        }))
      ),
      { kind: "flash", arena: arenas[0].id, reel: OVERVIEW_REEL },
    ],
  },
  bad: {
    title: "Bad scenes",
    mustFail: true,
    jobs: ({ arenas }) =>
      (Object.keys(MEASURES) as Measure[]).map((
        measure,
      ) => ({
        kind: "bad",
        arena: arenas[0].id,
        measure,
      })),
  },
  rgba8: {
    title: "Arena view without float targets",
    rgba8: true,
    jobs: ({ arenas, thorough }) =>
      arenas.map(({ id }) => ({
        kind: "arena",
        arena: id,
        settings: thorough ? QUALITY_LEVELS : EXTREMES,
      })),
  },
};
