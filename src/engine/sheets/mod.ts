/**
 * Sprite sheets, and the collection fields and dynamic keys for images.
 *
 * @module
 */

export { type AtlasGrid, AtlasLayout } from "./atlas_layout.ts";
export {
  imageField,
  imageKey,
  layoutField,
  layoutKey,
  type LitMaterial,
  litMaterialField,
} from "./fields.ts";
