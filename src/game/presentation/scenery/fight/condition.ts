import type { HeroState } from "../../../../raid/mod.ts";
import { STATUSES } from "../../../world/themes/figures.ts";
import { Depth } from "../depth.ts";
import { drawBar } from "../health_bar.ts";
import type { Scene } from "../scene.ts";

const UNTIL = STATUSES.map((status) => `${status}Until` as const);

/** What surrounds a living hero: a shield, statuses, and a bar when hurt, lower by `barDrop` over a small figure. */
export function drawCondition(
  scene: Scene,
  hero: HeroState,
  index: number,
  x: number,
  y: number,
  barDrop: number,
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
    // When the idle clock is stopped, the effect is frozen one second in, so the status still
    // shows.
    scene.cue(figures.statuses[STATUSES[i]], x, y, scene.idleSeconds + 1, index * 8 + i, alpha);
  }
  const health = hero.health / hero.heroClass.health;
  if (health < 1) drawBar(scene, x, y + barDrop, health, 1 - scene.crowding[index]);
}
