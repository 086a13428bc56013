import { Transform } from "../render/mod.ts";

/**
 * A rectangle of the world in which light bounces, glowing surfaces light their surroundings, and
 * baked lights are kept. Its `Transform` is its top-left corner. It needs `indirectLightPlugin`.
 *
 * @example
 * ```ts
 * import { App, defaultPlugins, indirectLightPlugin, LightGrid, Sprite, Transform } from "@ghostlight/engine";
 *
 * const app = new App().addPlugins(defaultPlugins(), indirectLightPlugin);
 * app.world.spawn(new LightGrid({ width: 640, height: 360 }), new Transform({ x: -320, y: -180 }));
 * app.world.spawn(new Sprite({ width: 90, height: 20, tint: [1, 0.4, 0.1], glow: 3, backdrop: true }));
 * app.update();
 * ```
 */
export class LightGrid {
  /** The components that are added with this one, if they are missing. */
  static readonly requires: readonly (new () => object)[] = [Transform];
  /** World units. */
  width = 1280;
  /** World units. */
  height = 720;
  /** World units a cell. A wall must be two cells thick to stop all light. There are 512 a side at most. */
  cellSize = 8;
  /** World units that bounced light travels, on average, before the floor absorbs it. */
  reach = 60;
  /** Multiplies the light that surfaces reflect. They never reflect more than they receive. */
  bounce = 1;
  /** Multiplies the light that glowing surfaces give their surroundings. */
  glow = 1;
  /** Multiplies all that is baked. Changing this costs nothing. */
  intensity = 1;
  /**
   * Whether lights that are not baked bounce too, and sprites outside the backdrop light their
   * surroundings. That is worked out each frame, from what is on screen.
   */
  live = true;

  /** Takes any of the fields. */
  constructor(fields?: Partial<LightGrid>) {
    Object.assign(this, fields);
  }
}
