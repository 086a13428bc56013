/** An id for a thing in a world. It goes stale when despawned, even if its slot is used again. */
export type Entity = number & { readonly __entity: true };

/** Ids are `generation × SLOTS + slot`. A double holds 2³¹ generations of each slot exactly. */
export const SLOTS = 2 ** 22;

export function slotOf(entity: Entity): number {
  return entity & (SLOTS - 1);
}

export function describeEntity(entity: Entity): string {
  return `${slotOf(entity)}v${Math.floor(entity / SLOTS)}`;
}

/** Hands out ids, reusing freed slots under a new generation. */
export class EntityAllocator {
  /** The entity id that occupies each slot now, or -1. */
  readonly #holders: number[] = [];
  readonly #free: number[] = [];

  allocate(): Entity {
    const entity = (this.#free.pop() ?? this.#newSlot()) as Entity;
    this.#holders[slotOf(entity)] = entity;
    return entity;
  }

  release(entity: Entity): void {
    this.#holders[slotOf(entity)] = -1;
    this.#free.push(entity + SLOTS);
  }

  isAlive(entity: Entity): boolean {
    return this.#holders[slotOf(entity)] === entity;
  }

  get count(): number {
    return this.#holders.length - this.#free.length;
  }

  #newSlot(): number {
    if (this.#holders.length < SLOTS) return this.#holders.length;
    throw new RangeError(`Cannot spawn: a world holds at most ${SLOTS} entities at once`);
  }
}
