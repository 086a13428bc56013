import type { Gpu } from "../../engine/render/mod.ts";
import { QUALITY_LEVELS, type QualityLevel } from "./levels.ts";

export interface Hardware {
  readonly gpu: Gpu;
  readonly cores: number;
  /** Device pixels on the canvas. */
  readonly pixels: number;
}

const BY_NAME: readonly [RegExp, QualityLevel][] = [
  [/mali|adreno|powervr|videocore|xclipse/i, "medium"],
  [/nvidia|geforce|radeon.*\b(rx|pro)\b|\barc\b|apple m\d/i, "ultra"],
];

/** Where the governor starts. It need only be near: the governor corrects it in seconds. */
export function firstGuess({ gpu, cores, pixels }: Hardware): QualityLevel {
  if (gpu.software) return "low";
  const named = BY_NAME.find(([pattern]) => pattern.test(gpu.name))?.[1] ?? "high";
  const strained = cores <= 2 || pixels > 6e6;
  return QUALITY_LEVELS[QUALITY_LEVELS.indexOf(named) + Number(strained)];
}
