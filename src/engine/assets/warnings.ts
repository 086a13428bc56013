import type { World } from "../ecs/mod.ts";
import { AssetFailed } from "./events.ts";
import { formatFault } from "./fault.ts";
import { AssetServer } from "./server.ts";

/**
 * Failures that are expected without a browser: drawing an image, or resolving a URL with no page.
 */
const NEEDS_BROWSER = /is not defined|Invalid URL|parse URL/;

/** Warns of each failed asset that the game has not asked about. */
export function warnOfFailedAssets(world: World): void {
  const faults = world.resource(AssetServer).takeUnhandledFaults();
  if (faults.length === 0 || world.isRead(AssetFailed)) return;
  for (const fault of faults) {
    if (typeof document === "undefined" && NEEDS_BROWSER.test(fault.cause)) continue;
    world.warn(`An asset did not load. ${formatFault(fault)}`);
  }
}
