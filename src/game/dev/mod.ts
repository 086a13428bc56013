import type { App } from "../../../mod.ts";

/** Everything that only development needs. Release builds replace this module with an empty one. */
export function devPlugin(_app: App): void {}
