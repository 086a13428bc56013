/** The quality levels that a link may name, best first. */
export const QUALITY_LEVELS = ["ultra", "high", "medium", "low", "emergency"] as const;

/** The player's choices: `auto` follows the frame rate, and `cinematic` has no light budget. */
export const QUALITY_CHOICES = ["auto", "cinematic", ...QUALITY_LEVELS] as const;
export type QualityChoice = typeof QUALITY_CHOICES[number];

export const MOTION_CHOICES = ["system", "reduced", "full"] as const;
type MotionChoice = typeof MOTION_CHOICES[number];

/** The least and greatest value of each numeric setting. */
export const RANGES = {
  brightness: [0.5, 2],
  master: [0, 1],
  music: [0, 1],
  effects: [0, 1],
  warnings: [0, 1],
  audioOffset: [-0.3, 0.3],
} as const;

/** The player's preferences. Whoever changes one raises `revision`, and they are stored. */
export class Settings {
  quality: QualityChoice = "auto";
  /** Multiplies the exposure. */
  brightness = 1;
  motion: MotionChoice = "system";
  master = 0.8;
  music = 0.6;
  effects = 0.8;
  warnings = 1;
  /** Seconds by which sound is played later. */
  audioOffset = 0;
  hints = true;
  /** The controls that differ from the defaults, by action id. */
  bindings: unknown = {};

  /** Whether the operating system asks for less motion. */
  systemReducesMotion = false;
  revision = 0;

  get reducedMotion(): boolean {
    return this.motion === "system" ? this.systemReducesMotion : this.motion === "reduced";
  }
}
