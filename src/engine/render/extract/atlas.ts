import type { SpriteImage } from "../image/sprite_image.ts";

export const PAGE_SIZE = 2048;
export const MIP_LEVELS = 4;
/** One texel of the smallest mip: images are aligned to it and padded by it, so none bleeds. */
export const PADDING = 2 ** (MIP_LEVELS - 1);

/** Where an image's own pixels start. Its padding lies around that. */
export interface Slot {
  readonly image: SpriteImage;
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

interface Shelf {
  readonly page: number;
  readonly y: number;
  readonly height: number;
  used: number;
}

export function paddedSize(pixels: number): number {
  return (Math.ceil(pixels / PADDING) + 2) * PADDING;
}

/** Places images on pages, in shelves, when they are first drawn. It holds no GPU state. */
export class Atlas {
  /** In order of placement, so the GPU's copy catches up from where it left off. */
  slots: Slot[] = [];
  readonly #slotOf = new Map<SpriteImage, Slot>();
  #shelves: Shelf[] = [];
  #pageHeights: number[] = [];

  get pages(): number {
    return this.#pageHeights.length;
  }

  place(image: SpriteImage): Slot {
    return this.#slotOf.get(image) ?? this.#pack(image);
  }

  /** Frees an image's space by starting again: whatever is still in use returns when drawn. */
  evict(image: SpriteImage): void {
    if (!this.#slotOf.has(image)) return;
    this.#slotOf.clear();
    this.slots = [];
    this.#shelves = [];
    this.#pageHeights = [];
  }

  #pack(image: SpriteImage): Slot {
    const width = paddedSize(image.pixelWidth), height = paddedSize(image.pixelHeight);
    const shelf =
      this.#shelves.find((shelf) =>
        shelf.used + width <= PAGE_SIZE && height <= shelf.height && height * 1.5 > shelf.height
      ) ?? this.#openShelf(height);
    const slot = { image, page: shelf.page, x: shelf.used + PADDING, y: shelf.y + PADDING };
    shelf.used += width;
    this.slots.push(slot);
    this.#slotOf.set(image, slot);
    return slot;
  }

  #openShelf(height: number): Shelf {
    let page = this.#pageHeights.findIndex((used) => used + height <= PAGE_SIZE);
    if (page < 0) page = this.#pageHeights.push(0) - 1;
    const shelf = { page, y: this.#pageHeights[page], height, used: 0 };
    this.#pageHeights[page] += height;
    this.#shelves.push(shelf);
    return shelf;
  }
}
