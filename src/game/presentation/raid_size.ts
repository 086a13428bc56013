import { smoothstep } from "../../../mod.ts";

const SMALL_RAID = 10, LARGE_RAID = 24;

/** From 0 for a small party to 1 for a large raid, whose figures would fill the screen and flicker. */
export function largeness(heroes: number): number {
  return smoothstep(SMALL_RAID, LARGE_RAID, heroes);
}
