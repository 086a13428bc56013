import type { Color } from "../../../../mod.ts";
import type { HeroState } from "../../../raid/mod.ts";
import { TILE } from "../../arenas/mod.ts";
import { Depth, depthAt } from "../depth.ts";
import { drawCondition } from "./condition.ts";
import { fade, ramp } from "./easing.ts";
import { paint, type Scene, WHITE } from "./scene.ts";

/** Each ghost stands a little off its tile's centre, so that a stack reads as several. */
const FAN_RADIUS = 4;
const GOLDEN_ANGLE = 2.4;
/** Figures are taller than a tile, and stand in its middle. */
const LIFT = 3, FIGURE_SCALE = 1.12;
const GHOST_TINT: Color = [0.74, 0.89, 1];
/** Dim paint under a strong glow: a figure keeps its colours in the dark and in a red glare alike. */
const PAINT = 0.62, SELF_LIGHT = 2.2;
const HURT_TINT: Color = [1, 0.6, 0.55];
/** The share of its opacity that a ghost keeps in a throng. */
const FAINTEST = 0.42;
/** A ghost fades out over the end of its take. */
const LEAVING_TICKS = 20;
const AFTERIMAGES = 2, AFTERIMAGE_TICKS = 3;

export function drawHeroes(scene: Scene): void {
  const { heroes } = scene.arena.state;
  for (let index = 0; index < heroes.length; index++) {
    const hero = heroes[index];
    if (!hero.present) continue;
    const selected = index === scene.arena.selected;
    const fan = selected ? 0 : FAN_RADIUS, angle = hero.take.hero.id * GOLDEN_ANGLE;
    const x = scene.xOf(hero) + fan * Math.cos(angle);
    const y = scene.yOf(hero) + fan * Math.sin(angle) - LIFT;
    const z = selected ? Depth.Selected : depthAt(Depth.Heroes, y);
    if (hero.alive) drawFigure(scene, hero, index, x, y, z);
    else drawWisp(scene, x, y + 2 * Math.sin(scene.idleSeconds * 3 + angle), z, selected);
    if (hero.alive && scene.detailed) drawCondition(scene, hero, index, x, y);
  }
}

function drawWisp(scene: Scene, x: number, y: number, z: number, selected: boolean): void {
  const { sprite } = scene.draw(scene.figures.images.wisp, x, y, z);
  sprite.alpha = selected ? 1 : 0.6;
}

function drawFigure(scene: Scene, hero: HeroState, index: number, x: number, y: number, z: number) {
  const { arena: { time, selected, state: { boss } }, chronicle, figures } = scene;
  const image = figures.classes.get(hero.heroClass.id)?.image ?? figures.images.wisp;
  const ghost = index !== selected, { end } = hero.take;
  const solidity = FAINTEST + (1 - FAINTEST) * scene.clarity;
  const alpha = ghost
    ? Math.max(0.7, 0.85 - 0.015 * hero.age) * solidity * ramp(end, end - LEAVING_TICKS, time)
    : 1;
  const stepX = hero.toX - hero.fromX, stepY = hero.toY - hero.fromY;
  const pace = hero.stepTicks && Math.min(1, (hero.stepStart + hero.stepTicks + 6 - time) / 6);
  const left = pace > 0 && stepX !== 0 ? stepX < 0 : boss.x < hero.x, forward = left ? -1 : 1;
  const hop = scene.calm ? 0 : Math.sin(hero.progress(time) * Math.PI);
  const lunge = scene.calm ? 0 : fade(scene.secondsSince(chronicle.attackedAt[index]), 0.25);
  const hurt = fade(scene.secondsSince(chronicle.hurtAt[index]), 0.35);

  if (scene.detailed) scene.shade(x, y + 11, 0.7, alpha);
  const trailing = pace > 0 && scene.detailed && (ghost || Math.abs(stepX) + Math.abs(stepY) > 2);
  for (let n = 1; trailing && n <= AFTERIMAGES; n++) {
    const behind = n * pace * TILE * AFTERIMAGE_TICKS / hero.stepTicks;
    const echo = scene.draw(image, x - stepX * behind, y - stepY * behind, Depth.Heroes);
    echo.sprite.flipX = left;
    echo.sprite.alpha = pace * 0.4 / n * scene.clarity;
    echo.sprite.glow = 0.8;
    paint(echo, GHOST_TINT);
  }

  const drawn = scene.draw(image, x + 2 * forward * lunge, y - 2 * hop, z);
  const { transform, sprite } = drawn;
  transform.rotation = forward * (0.2 * lunge + 0.08 * hop - (scene.calm ? 0 : 0.3 * hurt));
  transform.scaleX = FIGURE_SCALE;
  transform.scaleY = FIGURE_SCALE + 0.03 * Math.sin(scene.idleSeconds * 3 + index);
  sprite.flipX = left;
  sprite.alpha = alpha;
  sprite.emission = 3;
  sprite.glow = SELF_LIGHT * (1 + hurt * scene.flash);
  paint(drawn, hurt > 0.3 ? HURT_TINT : ghost ? GHOST_TINT : WHITE, PAINT);
}
