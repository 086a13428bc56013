import type { Fault } from "./fault.ts";
import type { Handle, LoadState } from "./handle.ts";
import type { Load } from "./load.ts";
import type { AssetType } from "./loader.ts";

/** Makes an asset's value. It runs again on each reload. */
export type LoadFunction = (load: Load) => unknown;

/** The server's side of a {@link Handle}. */
export class Entry<T = unknown> implements Handle<T> {
  value: T | undefined;
  version = 0;
  state: LoadState = "unloaded";
  faults: readonly Fault[] = [];
  /** Whether the faults are that the file could not be read, rather than what is in it. */
  unreadable = false;
  /** Whether the game asked for it directly, and not only through another asset. */
  held = false;
  /** The load that made `value`. */
  good?: Load;
  /** The most recent load: running, failed, or the same as `good`. */
  latest?: Load;
  /** Resolves when `latest` has ended, either way. */
  pending?: Promise<void>;

  constructor(
    readonly path: string,
    public type?: AssetType,
    readonly loadFunction?: LoadFunction,
  ) {}

  /** Waits until the running load has ended, and any load that replaces it. */
  async settle(): Promise<void> {
    while (this.pending) await this.pending;
  }
}

export function entryOf<T>(handle: Handle<T>): Entry<T> {
  if (handle instanceof Entry) return handle;
  throw new TypeError(`Expected a handle from an AssetServer, but "${handle?.path}" is not one`);
}

/** Everything that can be reached from `starts`, themselves included. Cycles are fine. */
export function reachable(
  starts: Iterable<Entry>,
  next: (entry: Entry) => Iterable<Entry> = dependenciesOf,
): Set<Entry> {
  const found = new Set(starts);
  for (const entry of found) for (const other of next(entry)) found.add(other);
  return found;
}

export function dependenciesOf(entry: Entry): Iterable<Entry> {
  return (entry.good ?? entry.latest)?.dependencies ?? [];
}

/** The dependencies of the value in use, together with those of the latest attempt to load. */
export function wantedBy(entry: Entry): Entry[] {
  return [...dependenciesOf(entry), ...entry.latest?.dependencies ?? []];
}

/** Waits until nothing at or below `starts` is loading. */
export async function settleAll(starts: Iterable<Entry>): Promise<void> {
  while (true) {
    const running = [...reachable(starts)].filter((entry) => entry.pending);
    if (running.length === 0) return;
    await Promise.all(running.map((entry) => entry.pending));
  }
}

export function combinedState(handles: Iterable<Handle>): LoadState {
  const states = new Set(Array.from(handles, (handle) => handle.state));
  return (["failed", "unloaded", "loading"] as const).find((state) => states.has(state)) ??
    "loaded";
}
