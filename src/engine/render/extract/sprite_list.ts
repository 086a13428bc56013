import { SpriteImage } from "../image/sprite_image.ts";
import type { Viewport } from "../scene/camera.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { GlobalTransform } from "../scene/transform.ts";
import type { Atlas } from "./atlas.ts";
import { DepthOrder } from "./depth_order.ts";
import { Records } from "./records.ts";

const BLANK = new SpriteImage({
  width: 1,
  height: 1,
  pixelWidth: 1,
  pixelHeight: 1,
  albedo: Uint8Array.of(255, 255, 255, 255),
});

/** Bits of a record's flags, as `sprite.vert` reads them. */
const FLAT = 1, NEAREST = 2;

/** The sprites of one layer: collected in any order, then packed back to front. */
export class SpriteList {
  readonly records: Records = new Records(5);
  /** The sprites that have a material, with their place in `records`. */
  readonly custom: { readonly index: number; readonly sprite: Sprite }[] = [];
  readonly #uniforms = new Records(1);
  readonly #sprites: Sprite[] = [];
  readonly #places: GlobalTransform[] = [];
  #count = 0;
  /** Whether the last packing had every image, and was of the sprites that have been added since. */
  #current = false;
  readonly #order = new DepthOrder();

  add(sprite: Sprite, place: GlobalTransform): void {
    if (this.#sprites[this.#count] !== sprite || this.#places[this.#count] !== place) {
      this.#current = false;
    }
    this.#order.depths[this.#count] = place.z;
    this.#sprites[this.#count] = sprite;
    this.#places[this.#count++] = place;
  }

  /** Keeps the last packing instead of packing again, if it was of the same sprites. */
  keep(): boolean {
    const kept = this.#current && this.#count === this.#sprites.length && this.custom.length === 0;
    if (kept) this.#count = 0;
    return kept;
  }

  /** Packs what was added and is on screen. Returns whether the layer changed. */
  pack(atlas: Atlas, viewport: Viewport): boolean {
    this.records.begin();
    this.#uniforms.begin();
    this.custom.length = 0;
    this.#current = true;
    this.#sprites.length = this.#places.length = this.#count;
    for (const index of this.#order.sort(this.#count)) {
      this.#packSprite(this.#sprites[index], this.#places[index], atlas, viewport);
    }
    this.#count = 0;
    const uniformsChanged = this.#uniforms.end();
    return this.records.end() || uniformsChanged;
  }

  #packSprite(sprite: Sprite, place: GlobalTransform, atlas: Atlas, viewport: Viewport): void {
    const image = sprite.image ? sprite.image.value : BLANK;
    if (!image) return void (this.#current = false);
    const { rect, tint } = sprite;
    const cropWidth = rect?.width ?? image.width, cropHeight = rect?.height ?? image.height;
    const width = (sprite.width ?? cropWidth) * (sprite.flipX ? -1 : 1);
    const height = (sprite.height ?? cropHeight) * (sprite.flipY ? -1 : 1);
    // The quad is a corner and two edges.
    const ux = place.xx * width, uy = place.xy * width;
    const vx = place.yx * height, vy = place.yy * height;
    const x = place.x - ux * sprite.anchorX - vx * sprite.anchorY;
    const y = place.y - uy * sprite.anchorX - vy * sprite.anchorY;
    const left = x + Math.min(0, ux) + Math.min(0, vx), top = y + Math.min(0, uy) + Math.min(0, vy);
    const right = left + Math.abs(ux) + Math.abs(vx), bottom = top + Math.abs(uy) + Math.abs(vy);
    if (!viewport.sees(left, top, right, bottom)) return;

    if (sprite.material) this.#noteMaterial(sprite);
    const slot = atlas.place(image), { records } = this;
    const densityX = image.pixelWidth / image.width, densityY = image.pixelHeight / image.height;
    const flags = (sprite.flat ? FLAT : 0) | (image.sampler === "nearest" ? NEAREST : 0);
    records.put(x, y, sprite.emission, sprite.glow);
    records.put(ux, uy, vx, vy);
    records.put(
      slot.x + (rect?.x ?? 0) * densityX,
      slot.y + (rect?.y ?? 0) * densityY,
      cropWidth * densityX,
      cropHeight * densityY,
    );
    records.put(tint[0], tint[1], tint[2], sprite.alpha);
    records.put(slot.page, flags, 0, 0);
  }

  #noteMaterial(sprite: Sprite): void {
    this.custom.push({ index: this.records.count, sprite });
    for (const value of Object.values(sprite.uniforms ?? {}).flat()) {
      this.#uniforms.put(value, 0, 0, 0);
    }
  }
}
