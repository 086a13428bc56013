import { Entry, type LoadFunction, reachable, wantedBy } from "./entry.ts";
import { AssetAdded, type AssetEvent, AssetFailed, AssetModified, AssetRemoved } from "./events.ts";
import { AssetError, faultsOfError } from "./fault.ts";
import { Load } from "./load.ts";
import type { AssetType } from "./loader.ts";
import { UnreadableError } from "./sources.ts";

/** Every live asset, and the one place where an asset's value and state change. */
export class AssetStore {
  readonly entries = new Set<Entry>();
  readonly events: AssetEvent[] = [];
  /** Those that have failed since anybody asked for their faults. */
  readonly unhandled = new Set<Entry>();
  readonly #byKey = new Map<string, Entry>();

  /** The entry under `key`, which starts loading if it is new or was released. */
  open(key: string, path: string, type: AssetType | undefined, loadFunction: LoadFunction): Entry {
    const entry = this.#byKey.get(key) ?? new Entry(path, type, loadFunction);
    this.#byKey.set(key, entry);
    if (!this.entries.has(entry)) this.start(entry);
    return entry;
  }

  start(entry: Entry): void {
    if (!entry.loadFunction) return;
    const load = new Load(entry);
    this.entries.add(entry);
    if (entry.state !== "loaded") entry.state = "loading";
    entry.pending = this.#run(load, entry.loadFunction, entry.latest !== undefined);
    entry.latest = load;
  }

  set<T>(entry: Entry<T>, value: T): void {
    const { value: previous, state } = entry;
    Object.assign(entry, { value, state: "loaded", faults: [], unreadable: false });
    entry.version++;
    this.entries.add(entry);
    this.events.push(
      state === "loaded" ? new AssetModified(entry, previous) : new AssetAdded(entry),
    );
  }

  /** Frees every asset that is neither held nor needed by one that is. */
  sweep(): void {
    const needed = reachable(
      [...this.entries].filter((entry) => entry.held),
      wantedBy,
    );
    for (const entry of this.entries) {
      if (needed.has(entry)) continue;
      this.entries.delete(entry);
      this.events.push(new AssetRemoved(entry, entry.value));
      Object.assign(entry, { state: "unloaded", faults: [], unreadable: false });
      entry.value =
        entry.good =
        entry.latest =
        entry.pending =
          undefined;
      entry.version++;
    }
  }

  async #run(load: Load, loadFunction: LoadFunction, isRepeat: boolean): Promise<void> {
    const { entry } = load;
    const isReload = entry.state === "loaded";
    let finish: () => void;
    try {
      // Yield first, so that every load of one batch is marked as running before any waits.
      await Promise.resolve();
      const value = await loadFunction(load);
      if (value === undefined) throw new Error("its loader returned nothing");
      if (isReload || load.faults.length > 0) {
        // The old value keeps running until the new one is whole.
        await load.awaitNewDependencies();
        load.refuseFailedDependencies();
      }
      if (load.faults.length > 0) throw new AssetError([]);
      finish = () => {
        entry.good = load;
        this.set(entry, value);
      };
    } catch (error) {
      finish = () => this.#fail(load, error);
    }
    if (entry.latest === load) {
      entry.pending = undefined;
      finish();
    }
    // An earlier or abandoned load may have asked for assets that nothing needs now.
    if (isRepeat || entry.latest !== load) this.sweep();
  }

  #fail({ entry, faults }: Load, error: unknown): void {
    entry.faults = [...faults, ...faultsOfError(error, entry.path)];
    entry.unreadable = error instanceof UnreadableError;
    if (entry.state !== "loaded") entry.state = "failed";
    this.unhandled.add(entry);
    this.events.push(new AssetFailed(entry, entry.faults));
  }
}
