/**
 * Sprite sheets and their animation, and the collection fields and dynamic keys for images.
 *
 * @module
 */

export { AnimationFinished, SpriteAnimation, spriteAnimationPlugin } from "./animation.ts";
export { type AtlasGrid, AtlasLayout } from "./atlas_layout.ts";
export {
  imageField,
  imageKey,
  layoutField,
  layoutKey,
  type LitMaterial,
  litMaterialField,
} from "./fields.ts";
export { type Clip, type GridClip, type SheetFrame, SpriteSheet } from "./sprite_sheet.ts";
