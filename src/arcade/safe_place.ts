import { Transform, type Vec2, vec2, type World } from "../../mod.ts";
import { Body } from "./body.ts";

/** World units that a new ship has clear around it, to the centre of anything else. */
export const SAFE_DISTANCE = 220;
/** Turning by this each time, a spiral covers the plane evenly, like the seeds of a sunflower. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SPIRAL_SPACING = 40;

/** The first point on a spiral out from `near` that has no body within `clearance`. */
export function safePlace(world: World, near: Vec2, clearance = SAFE_DISTANCE): Vec2 {
  const bodies = world.query(Transform).with(Body).all();
  for (let turn = 0;; turn++) {
    const point = vec2.add(
      near,
      vec2.fromAngle(turn * GOLDEN_ANGLE, SPIRAL_SPACING * Math.sqrt(turn)),
    );
    if (bodies.every(([body]) => vec2.distance(body, point) >= clearance)) return point;
  }
}
