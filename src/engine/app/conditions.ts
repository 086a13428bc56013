import type { Class } from "../ecs/mod.ts";
import type { Condition } from "./schedule.ts";

/**
 * Holds when `condition` does not.
 *
 * @param condition The run condition to invert.
 */
export function not(condition: Condition): Condition {
  return (world) => !condition(world);
}

/**
 * Holds while the resource is present.
 *
 * @param type The resource's class.
 */
export function resourceExists(type: Class): Condition {
  return (world) => world.tryResource(type) !== undefined;
}

/**
 * Holds when an event of this class was sent since the last check.
 *
 * @param type The event's class.
 */
export function onEvent(type: Class): Condition {
  return (world) => world.read(type).length > 0;
}
