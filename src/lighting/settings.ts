/** The three jobs of light, in order of importance. */
export type LightLayer = "information" | "navigation" | "atmosphere";

/** The choices about lighting that are not about speed. */
export class LightingSettings {
  /** Stills pulses, flicker and flashes. Every meaning is kept. */
  reducedMotion = false;
  /** Equal lights, no director and no signals: a control to measure the rest against. */
  plain = false;
  /**
   * Lays telegraphs' marks under every sprite that is neither `backdrop` nor `flat`, so that figures
   * stand on them. The floor must then be a tile map or a backdrop.
   */
  marksUnderSprites = false;
  /** Which layers are lit. */
  readonly layers: Record<LightLayer, boolean> = {
    information: true,
    navigation: true,
    atmosphere: true,
  };
}
