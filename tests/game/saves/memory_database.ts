import type { SaveDatabase } from "../../../src/game/session/saves/database.ts";

/** A database over a map. While `fault` is set, a write throws it and changes nothing. */
export class MemoryDatabase {
  readonly entries: Map<string, unknown>;
  fault?: Error;

  constructor(entries: Record<string, unknown> = {}) {
    this.entries = new Map(Object.entries(entries));
  }

  readonly database: SaveDatabase = (change) => {
    if (change && this.fault) return Promise.reject(this.fault);
    const before = new Map(this.entries);
    for (const [key, value] of Object.entries(change?.(before) ?? {})) this.entries.set(key, value);
    return Promise.resolve(before);
  };

  holds(value: unknown): boolean {
    return [...this.entries.values()].includes(value);
  }
}
