import type { Fault } from "./fault.ts";
import type { Handle } from "./handle.ts";

/** Sent when an asset first has a value. */
export class AssetAdded {
  /** Announces `handle`. */
  constructor(readonly handle: Handle) {}
}

/** Sent when a reload, or code, gives an asset a new value. */
export class AssetModified {
  /** Announces `handle`, with the value it had before so that its GPU memory can be freed. */
  constructor(readonly handle: Handle, readonly previous: unknown) {}
}

/** Sent when an asset is released. */
export class AssetRemoved {
  /** Announces `handle`, with the value it had so that its GPU memory can be freed. */
  constructor(readonly handle: Handle, readonly previous: unknown) {}
}

/** Sent when a load or reload fails. After a reload the handle keeps its last good value. */
export class AssetFailed {
  /** Announces `handle`, with everything that was wrong. */
  constructor(readonly handle: Handle, readonly faults: readonly Fault[]) {}
}

/** Any change to an asset. */
export type AssetEvent = AssetAdded | AssetModified | AssetRemoved | AssetFailed;
