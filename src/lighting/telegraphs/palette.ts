import type { Color } from "../../engine/render/mod.ts";
import { mix, saturate } from "../curves.ts";
import type { DamageKind, Telegraph } from "./telegraph.ts";

const DAMAGE_COLORS: Readonly<Record<DamageKind, Color>> = {
  physical: [1, 0.4, 0.2],
  magical: [0.4, 0.2, 1],
  fire: [1, 0.2, 0],
  ice: [0.2, 0.8, 1],
  poison: [0.4, 1, 0.2],
  death: [0.8, 0, 0.8],
};

const HELP: Color = [0.2, 1, 0.75];

export function colorOf({ intent, damage }: Telegraph): Color {
  return intent === "stand" ? HELP : DAMAGE_COLORS[damage];
}

export function withSaturation(color: Color, saturation: number, out: number[]): void {
  const grey = 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2];
  for (let i = 0; i < 3; i++) out[i] = saturate(mix(grey, color[i], saturation));
}
