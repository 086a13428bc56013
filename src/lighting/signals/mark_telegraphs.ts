import type { World } from "../../engine/ecs/mod.ts";
import { ShowingTelegraphs } from "../telegraphs/showing.ts";
import { claimHeroes } from "./mark_heroes.ts";
import { markPatterns } from "./mark_patterns.ts";
import { markBadges, markRing } from "./mark_rings.ts";
import { markTiles } from "./mark_tiles.ts";
import { Signals } from "./signals.ts";

/** What must be in one place is marked first, and what can move keeps clear of it. */
export function markTelegraphs(world: World): void {
  const signals = world.resource(Signals), { list } = world.resource(ShowingTelegraphs);
  signals.clearance.clear();
  claimHeroes(world);
  for (const showing of list) markTiles(signals, showing);
  for (const showing of list) if (!showing.footprint) markRing(signals, showing);
  markPatterns(signals, list);
  markBadges(signals);
}
