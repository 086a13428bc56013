/**
 * glTF models, baked from above into lit sprites.
 *
 * @module
 */

export { modelPlugin, type ModelSettings } from "./plugin.ts";
