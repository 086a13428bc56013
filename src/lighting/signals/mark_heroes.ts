import type { World } from "../../engine/ecs/mod.ts";
import { type Color, GlobalTransform } from "../../engine/render/mod.ts";
import { HeroLight, isDying } from "../heroes/hero_light.ts";
import { Glyph, Ring, Signals } from "./signals.ts";

const SELECTED: Color = [1, 1, 1], DYING: Color = [1, 0.1, 0.15];
/** World units, then the CSS pixels below which each does not shrink. */
const RING = { radius: 13, least: 8 }, POINTER = { radius: 5, least: 5 };
/** The heart keeps to the lower left of its tile; a danger glyph takes the upper right. */
const HEART = { x: -5, y: 4.5, radius: 5, least: 3.5 };

export function markHeroes(world: World): void {
  const signals = world.resource(Signals);
  world.query(HeroLight, GlobalTransform).each((hero, { x, y, visible }) => {
    if (!visible) return;
    if (hero.selected) {
      const ring = signals.atLeast(RING.radius, RING.least);
      const pointer = signals.atLeast(POINTER.radius, POINTER.least);
      signals.ring(x, y, ring, SELECTED, Ring.selection, 1, 1);
      signals.glyph(x, y - ring - pointer * 1.5, pointer, SELECTED, Glyph.pointer);
    }
    if (isDying(hero)) {
      const radius = signals.atLeast(HEART.radius, HEART.least);
      signals.glyph(x + HEART.x, y + HEART.y, radius, DYING, Glyph.heart);
    }
  });
}
