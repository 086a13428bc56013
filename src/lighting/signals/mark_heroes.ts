import type { World } from "../../engine/ecs/mod.ts";
import { type Color, GlobalTransform } from "../../engine/render/mod.ts";
import { HeroLight, isDying } from "../heroes/hero_light.ts";
import { FIGURE_WEIGHT } from "./clearance.ts";
import { Glyph, Ring, Signals } from "./signals.ts";

const SELECTED: Color = [1, 1, 1], DYING: Color = [1, 0.1, 0.15];
/** World units, then the CSS pixels below which each does not shrink. */
const RING = { radius: 16, least: 8 }, POINTER = { radius: 5, least: 5 };
/** The heart keeps to the lower left of its hero, which leaves the upper right for a pattern. */
const HEART = { x: -5, y: 4.5, radius: 5, least: 3.5 };
const FIGURE_RADIUS = 4;

/** Tells the telegraphs where the heroes and their markers will be. */
export function claimHeroes(world: World): void {
  const signals = world.resource(Signals), { clearance } = signals;
  const pointer = signals.reachOf(pointerRadius(signals)),
    heart = signals.reachOf(heartRadius(signals));
  world.query(HeroLight, GlobalTransform).each((hero, { x, y, visible }) => {
    if (!visible) return;
    clearance.claim(x, y, FIGURE_RADIUS, FIGURE_WEIGHT);
    if (hero.selected) {
      clearance.claim(x, y - pointerHeight(signals), pointer);
      clearance.claimRing(x, y, ringRadius(signals), signals.reachOf(1));
    }
    if (isDying(hero)) clearance.claim(x + HEART.x, y + HEART.y, heart);
  });
}

export function markHeroes(world: World): void {
  const signals = world.resource(Signals), heroes = world.query(HeroLight, GlobalTransform);
  heroes.each((hero, { x, y, visible }) => {
    if (!visible || !hero.selected) return;
    signals.ring(x, y, ringRadius(signals), SELECTED, Ring.selection, 1, 1);
    signals.glyph(x, y - pointerHeight(signals), pointerRadius(signals), SELECTED, Glyph.pointer);
  });
  heroes.each((hero, { x, y, visible }) => {
    if (!visible || !isDying(hero)) return;
    signals.glyph(x + HEART.x, y + HEART.y, heartRadius(signals), DYING, Glyph.heart);
  });
}

function ringRadius(signals: Signals): number {
  return signals.atLeast(RING.radius, RING.least);
}

function pointerRadius(signals: Signals): number {
  return signals.atLeast(POINTER.radius, POINTER.least);
}

function pointerHeight(signals: Signals): number {
  return ringRadius(signals) + pointerRadius(signals) * 1.5;
}

function heartRadius(signals: Signals): number {
  return signals.atLeast(HEART.radius, HEART.least);
}
