import type { Color } from "../../../../mod.ts";
import { Depth } from "./depth.ts";
import { paint, type Scene } from "./scene.ts";

const BAR_WIDTH = 20, BAR_HEIGHT = 2, BAR_RISE = 23;
const BAR_FRAME: Color = [0.03, 0.03, 0.06];
const HEALTHY: Color = [0.4, 0.9, 0.55], WOUNDED: Color = [0.95, 0.8, 0.35];

/** Draws a health bar above a figure. `health` is from 0 to 1. */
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
  paint(fill, health > 0.5 ? HEALTHY : WOUNDED);
}
