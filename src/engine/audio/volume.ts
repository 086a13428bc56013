/** Resource: the player's sound settings. Levels run from 0 to 1. */
export class Volume {
  /** A factor on all three buses. */
  master = 1;
  /** The level of music. */
  music = 1;
  /** The level of effects and the interface. */
  effects = 1;
  /** The level of warnings. */
  warnings = 1;
  /** Seconds by which scores play later, or earlier if negative, to line up with the picture. */
  offset = 0;
}
