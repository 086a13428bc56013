import { SOFTWARE_RENDERER } from "../../engine/render/gpu/hardware.ts";
import { QUALITY_LEVELS, type QualityLevel } from "./levels.ts";

export interface Hardware {
  /** The name WebGL gives its renderer. */
  readonly gpu: string;
  readonly cores: number;
  /** Device pixels on the canvas. */
  readonly pixels: number;
}

const BY_NAME: readonly [RegExp, QualityLevel][] = [
  [SOFTWARE_RENDERER, "low"],
  [/mali|adreno|powervr|videocore|xclipse/i, "medium"],
  [/nvidia|geforce|radeon.*\b(rx|pro)\b|\barc\b|apple m\d/i, "ultra"],
];

/** Where the governor starts. It need only be near: the governor corrects it in seconds. */
export function firstGuess({ gpu, cores, pixels }: Hardware): QualityLevel {
  const named = BY_NAME.find(([pattern]) => pattern.test(gpu))?.[1] ?? "high";
  const strained = named !== "low" && (cores <= 2 || pixels > 6e6);
  return QUALITY_LEVELS[QUALITY_LEVELS.indexOf(named) + Number(strained)];
}
