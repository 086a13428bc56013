import { type Color, Transform } from "../../engine/render/mod.ts";

/** The ambient light at one moment of a zone's cycle. Between moments it is blended. */
export interface MoodKey {
  /** Seconds into the cycle. */
  readonly at: number;
  /** By default the zone's own ambient colour. */
  readonly color?: Color | undefined;
  /** Multiplies the zone's ambient light. */
  readonly intensity: number;
}

/**
 * A region, such as an arena, with its own ambient light and its own clock. Its `Transform` is
 * its top-left corner. Lights outside every zone follow `Time`. A `LightGrid` on the same entity is
 * dimmed with the zone's atmosphere, and is live while the zone is focused.
 */
export class LightZone {
  /** The components that are added with this one, if they are missing. */
  static readonly requires: readonly (new () => object)[] = [Transform];
  /** World units. */
  width = 1280;
  /** World units. */
  height = 720;
  /** The colour of its base light. */
  ambient: Color = [1, 1, 1];
  /** Multiplies the base light, which is dim at 1. */
  ambientIntensity = 1;
  /** The share of its atmosphere that fades away while an attack is about to land. */
  suppression = 0.5;
  /** How the base light changes over the cycle, in order of time. */
  mood: readonly MoodKey[] = [];
  /** Seconds after which the mood repeats. */
  cycle = 120;
  /** The clock, in seconds, of every light and telegraph in it. The game sets it. */
  time = 0;
  /** How fast that clock runs. Above 1, pulses and flashes are damped so that nothing strobes. */
  speed = 1;
  /** The focused zone keeps its atmosphere longest, and has its bounds lit. */
  focused = false;

  /** Takes any of the fields. */
  constructor(fields?: Partial<LightZone>) {
    Object.assign(this, fields);
  }
}
