/**
 * Text in the world, and fonts.
 *
 * @module
 */

export { Font, type FontSettings } from "./font.ts";
export type { TextAlign } from "./layout.ts";
export { textPlugin } from "./plugin.ts";
export { WorldText } from "./world_text.ts";
