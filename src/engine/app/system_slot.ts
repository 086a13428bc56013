import type { System, World } from "../ecs/mod.ts";

/** A place in a schedule, which does nothing until it is filled. */
export interface SystemSlot extends System {
  fill(system: System): void;
}

/**
 * Lets a default plugin schedule a component's system without importing it. The component fills the
 * slot when it is first added, so a bundler drops both from a game that never names the component.
 *
 * @param name What errors call the system.
 */
export function systemSlot(name: string): SystemSlot {
  let filled: System | undefined;
  const run = Object.defineProperty((world: World) => filled?.(world), "name", { value: name });
  return Object.assign(run, { fill: (system: System) => void (filled = system) });
}
