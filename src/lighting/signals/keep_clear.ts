import { Transform } from "../../engine/render/mod.ts";

/**
 * Asks telegraphs' labels to keep off a large figure, such as a boss.
 *
 * @example
 * ```ts
 * import { KeepClear } from "@ghostlight/engine";
 *
 * new KeepClear(60);
 * ```
 */
export class KeepClear {
  /** The components that are added with this one, if they are missing. */
  static readonly requires: readonly (new () => object)[] = [Transform];

  /**
   * Keeps a circle clear.
   *
   * @param radius World units round its transform.
   */
  constructor(public radius: number = 40) {}
}
