import { Transform, type World } from "../../mod.ts";
import { Body } from "./body.ts";

/** World units that a new ship has clear around it, to the centre of anything else. */
export const SAFE_DISTANCE = 220;
/** Turning by this each time, a spiral covers the plane evenly, like the seeds of a sunflower. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SPIRAL_SPACING = 40;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The first point on a spiral out from `near` that has no body within `clearance`. */
export function safePlace(world: World, near: Point, clearance = SAFE_DISTANCE): Point {
  const bodies = world.query(Transform).with(Body).all();
  for (let turn = 0;; turn++) {
    const x = near.x + SPIRAL_SPACING * Math.sqrt(turn) * Math.cos(turn * GOLDEN_ANGLE);
    const y = near.y + SPIRAL_SPACING * Math.sqrt(turn) * Math.sin(turn * GOLDEN_ANGLE);
    if (bodies.every(([body]) => Math.hypot(body.x - x, body.y - y) >= clearance)) return { x, y };
  }
}
