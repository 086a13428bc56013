import type { ComponentType } from "./component.ts";
import type { Entity } from "./entity.ts";

/** One component of every entity in an archetype, with the ticks that change filters read. */
export interface Column {
  readonly type: ComponentType;
  readonly values: object[];
  readonly added: number[];
  readonly changed: number[];
}

/** A table of the entities that have exactly one set of components. */
export class Archetype {
  readonly entities: Entity[] = [];
  readonly columns: readonly Column[];
  readonly columnOf: ReadonlyMap<ComponentType, Column>;
  /** Where an entity moves when one component is added or removed. */
  readonly neighbours: Map<ComponentType, Archetype> = new Map();
  /** How many queries are walking this table; its rows must not move meanwhile. */
  readers = 0;

  constructor(readonly types: readonly ComponentType[]) {
    this.columns = types.map((type) => ({ type, values: [], added: [], changed: [] }));
    this.columnOf = new Map(this.columns.map((column) => [column.type, column]));
  }

  /** Fills the row with the last one, and returns the entity that moved, if any did. */
  removeRow(row: number): Entity | undefined {
    const last = this.entities.length - 1;
    for (const { values, added, changed } of this.columns) {
      values[row] = values[last];
      added[row] = added[last];
      changed[row] = changed[last];
      values.pop();
      added.pop();
      changed.pop();
    }
    const moved = this.entities[row] = this.entities[last];
    this.entities.pop();
    return row === last ? undefined : moved;
  }
}

/** Every archetype of a world. They are only ever appended, so queries can match them lazily. */
export class Archetypes {
  readonly empty: Archetype = new Archetype([]);
  readonly all: Archetype[] = [this.empty];

  /** The archetype that differs from `from` by having, or lacking, `type`. */
  toggle(from: Archetype, type: ComponentType): Archetype {
    return from.neighbours.get(type) ?? this.#link(from, type);
  }

  #link(from: Archetype, type: ComponentType): Archetype {
    const types = from.columnOf.has(type)
      ? from.types.filter((other) => other !== type)
      : [...from.types, type];
    let found = this.all.find((archetype) =>
      archetype.types.length === types.length && types.every((t) => archetype.columnOf.has(t))
    );
    if (!found) this.all.push(found = new Archetype(types));
    from.neighbours.set(type, found);
    return found;
  }
}
