/**
 * Light that is baked once, and light that bounces.
 *
 * @module
 */

export { LightGrid } from "./light_grid.ts";
export { indirectLightPlugin } from "./plugin.ts";
