import { POLICIES, type Policy, type QualityGroups, type QualityLevel } from "./levels.ts";

/** A level, or `auto` to let the governor pick one, or `cinematic` for Ultra with no budget. */
export type QualityMode = QualityLevel | "auto" | "cinematic";

/** How much light the hardware is asked for. */
export class Quality {
  /** The player's choice. */
  mode: QualityMode = "auto";
  /** Groups set by hand. They win over the level's. */
  readonly overrides: Partial<QualityGroups> = {};
  /** @internal The governor's pick. */
  autoLevel: QualityLevel = "ultra";
  /** @internal */
  readonly policy: Policy = { ...POLICIES.ultra };

  /** The level in force. */
  get level(): QualityLevel {
    return this.mode === "auto" ? this.autoLevel : this.mode === "cinematic" ? "ultra" : this.mode;
  }

  /** The groups in force, as of the last frame. */
  get groups(): Readonly<QualityGroups> {
    return this.policy;
  }
}
