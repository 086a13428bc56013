import type { Shelf } from "../../../src/game/saves/shelf.ts";

/** A shelf over a map. While `fault` is set, a write throws it and changes nothing. */
export class MemoryShelf {
  readonly entries: Map<string, unknown>;
  fault?: Error;

  constructor(entries: Record<string, unknown> = {}) {
    this.entries = new Map(Object.entries(entries));
  }

  readonly shelf: Shelf = (change) => {
    if (change && this.fault) return Promise.reject(this.fault);
    const before = new Map(this.entries);
    for (const [key, value] of Object.entries(change?.(before) ?? {})) this.entries.set(key, value);
    return Promise.resolve(before);
  };

  holds(value: unknown): boolean {
    return [...this.entries.values()].includes(value);
  }
}
