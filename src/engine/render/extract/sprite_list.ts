import type { Viewport } from "../scene/camera.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { GlobalTransform } from "../scene/transform.ts";
import type { Atlas } from "./atlas.ts";
import { DepthOrder } from "./depth_order.ts";
import { SpriteBatch } from "./sprite_batch.ts";

/** The sprites of one layer: collected in any order, then packed back to front. */
export class SpriteList extends SpriteBatch {
  readonly #sprites: Sprite[] = [];
  readonly #places: GlobalTransform[] = [];
  readonly #order = new DepthOrder();
  #count = 0;
  #replaced = false;

  add(sprite: Sprite, place: GlobalTransform): void {
    const at = this.#count++;
    this.#replaced ||= this.#sprites[at] !== sprite || this.#places[at] !== place;
    this.#order.depths[at] = place.z;
    this.#sprites[at] = sprite;
    this.#places[at] = place;
  }

  /** Ends the frame's collecting, and returns whether any sprite has come or gone. */
  close(): boolean {
    const changed = this.#replaced || this.#count !== this.#sprites.length;
    this.#sprites.length = this.#places.length = this.#count;
    this.#count = 0;
    this.#replaced = false;
    return changed;
  }

  /** Fills a batch with the sprites that a viewport sees. Returns whether the batch changed. */
  packInto(batch: SpriteBatch, atlas: Atlas, viewport: Viewport): boolean {
    batch.begin();
    for (const index of this.#order.sort(this.#sprites.length)) {
      batch.pack(this.#sprites[index], this.#places[index], atlas, viewport);
    }
    return batch.end();
  }
}
