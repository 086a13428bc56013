import type { Gpu } from "../../engine/render/mod.ts";
import { QUALITY_LEVELS, type QualityLevel } from "./levels.ts";

export interface Hardware {
  readonly gpu: Gpu;
  readonly cores: number;
  readonly touch: boolean;
  /** Device pixels on the canvas. */
  readonly pixels: number;
}

const BY_NAME: readonly [RegExp, QualityLevel][] = [
  [/mali|adreno|powervr|videocore|xclipse/i, "medium"],
  [/nvidia|geforce|radeon.*\b(rx|pro)\b|\barc\b|apple m\d/i, "ultra"],
];

/** Where the governor starts. It need only be near: the governor corrects it in seconds. */
export function firstGuess({ gpu, cores, touch, pixels }: Hardware): QualityLevel {
  if (gpu.software) return "low";
  // Safari gives every GPU this one name. Only its phones and tablets have a touch screen.
  const named = /apple gpu/i.test(gpu.name)
    ? touch ? "medium" : "ultra"
    : BY_NAME.find(([pattern]) => pattern.test(gpu.name))?.[1] ?? "high";
  const strained = cores <= 2 || pixels > 6e6;
  return QUALITY_LEVELS[QUALITY_LEVELS.indexOf(named) + Number(strained)];
}
