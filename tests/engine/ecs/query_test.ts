import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { array, assert as forAll, constantFrom, nat, property, tuple } from "fast-check";
import { type Entity, World } from "../../../src/engine/ecs/mod.ts";

class Health {
  constructor(public points = 0) {}
}
class Tagged {}

Deno.test("a query of any width gives its components in order, then the entity", () => {
  const types = Array.from({ length: 6 }, (_, index) =>
    class {
      index = index;
    });
  const world = new World(), components = types.map((Type) => new Type());
  const entity = world.spawn(...components.toReversed());
  for (let width = 0; width <= types.length; width++) {
    assertEquals(world.query(...types.slice(0, width)).all(), [[
      ...components.slice(0, width),
      entity,
    ]]);
  }
});

Deno.test("with and without each narrow a query, however many are given", () => {
  class Other {}
  const world = new World();
  world.spawn(new Health(1));
  world.spawn(new Health(2), new Tagged());
  world.spawn(new Health(3), new Other());
  world.spawn(new Health(4), new Other(), new Tagged());
  const all = world.query(Health);
  const points = (query: typeof all) => query.all().map(([{ points }]) => points);
  assertEquals(points(all.with(Tagged)), [2, 4]);
  assertEquals(points(all.with(Tagged).with(Other)), [4]);
  assertEquals(points(all.without(Tagged).without(Other)), [1]);
  assertEquals([all.count(), all.first()?.[0].points], [4, 1]);
  assertEquals(all.with(Tagged).with(Other).single()[0].points, 4);
  assertThrows(() => all.single(), Error, "found 4");
  assertStrictEquals(world.query(Health).with(Tagged), all.with(Tagged));
});

Deno.test("a system is not told again of what it added or changed itself", () => {
  const world = new World();
  const spawner = (world: World) => {
    world.spawn(new Health());
    return [world.query().added(Health).count(), world.query().changed(Health).count()];
  };
  assertEquals([1, 2, 3].map(() => world.runSystem(spawner)), [[1, 1], [1, 1], [1, 1]]);
});

Deno.test("added and changed follow each entity through any edits, as a plain model predicts", () => {
  const edits = constantFrom("spawn", "replace", "mutate", "tag", "untag", "despawn", "look");
  const news = (world: World) =>
    [world.query().added(Health), world.query().changed(Health)]
      .map((query) => new Set(query.all().flat()));
  forAll(
    property(array(tuple(edits, nat(9)), { maxLength: 60, size: "max" }), (script) => {
      const world = new World(), living = new Set<Entity>();
      const added = new Set<Entity>(), changed = new Set<Entity>();
      for (const [edit, pick] of script) {
        const entity = [...living][pick % living.size];
        if (edit === "spawn" || entity === undefined) {
          const spawned = world.spawn(new Health());
          for (const set of [living, added, changed]) set.add(spawned);
        } else if (edit === "replace") world.insert(entity, new Health()), changed.add(entity);
        else if (edit === "mutate") world.getMut(entity, Health), changed.add(entity);
        else if (edit === "tag") world.insert(entity, new Tagged());
        else if (edit === "untag") world.remove(entity, Tagged);
        else if (edit === "despawn") {
          world.despawn(entity);
          for (const set of [living, added, changed]) set.delete(entity);
        } else {
          assertEquals(world.runSystem(news), [added, changed]);
          added.clear(), changed.clear();
        }
      }
    }),
    { seed: 2, numRuns: 60 },
  );
});

Deno.test("a system that runs another still sees its own changes and events afterwards", () => {
  const world = new World();
  world.spawn(new Health());
  world.send(new Tagged());
  const look = (world: World) => [world.query().added(Health).count(), world.read(Tagged).length];
  const outer = (world: World) => [world.runSystem(look), look(world)];
  assertEquals(world.runSystem(look), [1, 1]);
  assertEquals(world.runSystem(outer), [[0, 0], [1, 1]]);
  assertEquals(world.runSystem(outer), [[0, 0], [0, 0]]);
  assertEquals(look(world), [1, 1]);
});

Deno.test("inside each(), a component may be replaced, and a refused change runs no hook", () => {
  let removals = 0;
  class Hooked {
    static onRemove = () => void removals++;
  }
  const world = new World(), entity = world.spawn(new Health(1), new Hooked());
  world.query(Health).each(() => {
    world.insert(entity, new Health(2));
    assertThrows(() => world.insert(entity, new Tagged()), Error, "Cannot restructure");
    assertThrows(() => world.remove(entity, Hooked), Error, "Cannot restructure");
    assertThrows(() => world.despawn(entity), Error, "Cannot restructure");
    world.remove(entity, Tagged);
  });
  assertEquals([removals, world.get(entity, Health)?.points], [0, 2]);
});
