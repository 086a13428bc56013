export { AccentLight, type LightAnimation } from "./atmosphere/accent_light.ts";
export { LightZone, type MoodKey } from "./atmosphere/zone.ts";
export { HeroLight } from "./heroes/hero_light.ts";
export { lightingPlugin } from "./plugin.ts";
export type { QualityGroups, QualityLevel } from "./quality/levels.ts";
export { Quality, type QualityMode } from "./quality/quality.ts";
export { KeepClear } from "./signals/keep_clear.ts";
export { LightingSettings, type LightLayer } from "./settings.ts";
export {
  type DamageKind,
  type MarkedTiles,
  type PhaseLengths,
  Telegraph,
  type TelegraphShape,
} from "./telegraphs/telegraph.ts";
