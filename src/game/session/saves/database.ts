import { createStore, promisifyRequest } from "idb-keyval";

/** Everything stored, by key. */
export type Entries = ReadonlyMap<string, unknown>;

/**
 * One transaction: `change` is shown every entry and returns those to write. Either all of them
 * are written or none, and no other tab writes in between. Resolves to the entries as they were.
 */
export type SaveDatabase = (
  change?: (entries: Entries) => Record<string, unknown>,
) => Promise<Entries>;

/** The browser's IndexedDB. Where storage is blocked, every call rejects. */
export function browserDatabase(): SaveDatabase {
  const open = createStore("ghostlight", "saves");
  return async (change) =>
    await open(change ? "readwrite" : "readonly", async (store) => {
      const [keys, values] = await Promise.all([
        promisifyRequest(store.getAllKeys()),
        promisifyRequest(store.getAll()),
      ]);
      const entries = new Map(keys.map((key, index) => [String(key), values[index]]));
      try {
        for (const [key, value] of Object.entries(change?.(entries) ?? {})) store.put(value, key);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      await promisifyRequest(store.transaction);
      return entries;
    });
}
