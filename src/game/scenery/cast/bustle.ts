import { TICKS_PER_SECOND } from "../../../raid/mod.ts";
import type { Arena } from "../../arenas/mod.ts";
import { fade, ramp } from "./easing.ts";

/** A hero still counts as on the move for this long after a step. */
const SETTLE_SECONDS = 1.2;
/** Heroes on the move, at one pixel a unit: up to here nothing fades, and from here all does. */
const CALM = 36, THRONG = 68;
/** Beyond this speed the scene leaves small things out anyway. */
const MOST_HASTE = 2;

/**
 * From 1 to 0: how far ghosts may stand out. Many large figures crossing one another flicker past
 * the safe limit, and bury the player's own.
 */
export function ghostClarity({ state: { heroes }, time, speed }: Arena, zoom: number): number {
  let moving = 0;
  for (const { present, alive, stepStart, stepTicks } of heroes) {
    if (!present || !alive || stepTicks === 0) continue;
    moving += fade(Math.max(0, time - stepStart - stepTicks) / TICKS_PER_SECOND, SETTLE_SECONDS);
  }
  return ramp(THRONG, CALM, moving * zoom * zoom * Math.min(speed, MOST_HASTE));
}
