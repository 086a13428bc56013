import type { Entity } from "./entity.ts";
import type { World } from "./world.ts";

/** Any class. Components, resources and events are all told apart by theirs. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/** The class of a component, with the optional static members the world looks for. */
export type ComponentType<T = object> = Class<T> & {
  /** Components added with this one when missing, built with no arguments. */
  readonly requires?: readonly (new () => object)[];
  /** Runs after the component is added or has replaced another of its class. */
  onAdd?(world: World, entity: Entity): void;
  /** Runs before the component is removed, replaced or despawned. */
  onRemove?(world: World, entity: Entity): void;
};

/** The instances of a list of classes. */
export type Instances<Types extends readonly Class[]> = {
  -readonly [Index in keyof Types]: Types[Index] extends Class<infer T> ? T : never;
};

export function classOf<T extends object>(instance: T): ComponentType<T> {
  return instance.constructor as ComponentType<T>;
}
