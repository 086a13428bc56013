/** What the renderer shows: the picture, or one of the things it is made from. */
export type ViewMode = "lit" | "lighting" | "indirect" | "complexity" | "albedo" | "normals";

/** How much work the renderer does. `lightingPlugin` sets all but the last two from its `Quality`. */
export class RenderSettings {
  /** The G-buffer's size as a share of the canvas's. Signals are always drawn at full size. */
  renderScale = 1;
  /** The light buffer's size as a share of the G-buffer's. */
  lightScale = 1;
  /** Whether occluders block light. */
  shadows = true;
  /** Whether light above 1 spreads. */
  bloom = true;
  /** Whether glossy sprites glint. */
  highlights = true;
  /** Whether a `LightGrid` bounces the light that changes, as well as the light that it bakes. */
  indirect = true;
  /** The share of particles to show, from 0 to 1. */
  particles = 1;
  /** The player's own multiplier on the camera's exposure. */
  brightness = 1;
  /** What to show. `complexity` runs from green at one light on a pixel to red at eight or more. */
  view: ViewMode = "lit";
}
