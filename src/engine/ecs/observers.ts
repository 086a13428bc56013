import { type Class, classOf } from "./component.ts";
import type { Entity } from "./entity.ts";
import type { World } from "./world.ts";

/** Runs at once when an event is triggered. `entity` is the event's target, if it has one. */
export type Observer<E, Target = Entity | undefined> = (
  event: E,
  world: World,
  entity: Target,
) => void;

type ObserversByEvent = Map<Class, readonly Observer<never, never>[]>;

/** The observers of a world, global and per entity. */
export class Observers {
  readonly #byEntity = new Map<Entity | undefined, ObserversByEvent>();

  /** Returns a function that removes the observer. Lists are replaced, so that is safe any time. */
  add(entity: Entity | undefined, type: Class, observer: Observer<never, never>): () => void {
    const lists: ObserversByEvent = this.#byEntity.get(entity) ?? new Map();
    this.#byEntity.set(entity, lists);
    lists.set(type, [...lists.get(type) ?? [], observer]);
    return () => void lists.set(type, lists.get(type)!.filter((other) => other !== observer));
  }

  of<E extends object>(event: E, entity: Entity | undefined): readonly Observer<E>[] {
    return (this.#byEntity.get(entity)?.get(classOf(event)) ?? []) as readonly Observer<E>[];
  }

  forget(entity: Entity): void {
    if (this.#byEntity.size > 0) this.#byEntity.delete(entity);
  }
}
