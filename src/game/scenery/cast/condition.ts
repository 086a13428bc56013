import type { Color } from "../../../../mod.ts";
import type { HeroState } from "../../../raid/mod.ts";
import { Depth } from "../depth.ts";
import { STATUSES } from "../figures.ts";
import { paint, type Scene } from "./scene.ts";

const UNTIL = STATUSES.map((status) => `${status}Until` as const);

/** What surrounds a living hero: a shield, statuses, and a bar when hurt. */
export function drawCondition(
  scene: Scene,
  hero: HeroState,
  index: number,
  x: number,
  y: number,
): void {
  const { arena: { state: { tick } }, figures } = scene;
  const alpha = scene.prominence(index);
  if (hero.shield > 0 && alpha > 0) {
    const { transform, sprite } = scene.draw(figures.images.shield, x, y, Depth.Effects);
    transform.scaleX = transform.scaleY = 1.4;
    sprite.alpha = 0.7 * alpha;
    sprite.glow = 0.6;
    sprite.flat = true;
  }
  for (let i = 0; i < STATUSES.length; i++) {
    if (tick >= hero[UNTIL[i]]) continue;
    // With the idle clock stopped, a second in leaves a few still marks to tell the status by.
    scene.cue(figures.statuses[STATUSES[i]], x, y, scene.idleSeconds + 1, index * 8 + i, alpha);
  }
  const health = hero.health / hero.heroClass.health;
  if (health < 1) drawBar(scene, x, y, health, 1 - scene.crowding[index]);
}

const BAR_WIDTH = 20, BAR_HEIGHT = 2, BAR_RISE = 23;
const BAR_FRAME: Color = [0.03, 0.03, 0.06];
const HALE: Color = [0.4, 0.9, 0.55], WOUNDED: Color = [0.95, 0.8, 0.35];

export function drawBar(scene: Scene, x: number, y: number, health: number, alpha: number): void {
  const frame = scene.draw(undefined, x, y - BAR_RISE, Depth.Bars);
  frame.transform.scaleX = BAR_WIDTH + 2;
  frame.transform.scaleY = BAR_HEIGHT + 2;
  frame.sprite.alpha = alpha;
  paint(frame, BAR_FRAME);
  const fill = scene.draw(undefined, x - BAR_WIDTH / 2, y - BAR_RISE, Depth.Bars);
  fill.transform.scaleX = BAR_WIDTH * health;
  fill.transform.scaleY = BAR_HEIGHT;
  fill.sprite.anchorX = 0;
  fill.sprite.alpha = alpha;
  fill.sprite.glow = 0.6;
  paint(fill, health > 0.5 ? HALE : WOUNDED);
}
