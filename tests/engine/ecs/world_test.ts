import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { array, assert as check, integer, property, tuple } from "fast-check";
import { ChildOf, Children, type Entity, World } from "../../../mod.ts";

class A {
  constructor(public value = 0) {}
}
class B {
  constructor(public value = 0) {}
}
class C {
  constructor(public value = 0) {}
}

Deno.test("a stale id stays stale when its slot is reused", () => {
  const world = new World(), old = world.spawn(new A(1));
  world.despawn(old);
  const fresh = world.spawn(new A(2));
  assertNotEquals(fresh, old);
  assertFalse(world.isAlive(old));
  assertEquals(world.get(old, A), undefined);
  assertThrows(() => world.insert(old, new B()), Error, "has been despawned");
  world.despawn(old);
  assertEquals(world.get(fresh, A)?.value, 2);
});

Deno.test("required components are added all the way down, and never replace given ones", () => {
  class Middle {
    static requires = [A, B];
  }
  class Top {
    static requires = [Middle];
  }
  const world = new World(), entity = world.spawn(new Top(), new B(7));
  assertEquals([world.get(entity, A)?.value, world.get(entity, B)?.value], [0, 7]);
});

Deno.test("hooks see the component on add, replace, remove and despawn", () => {
  const log: string[] = [];
  class Hooked {
    constructor(readonly name: string) {}
    static onAdd = (world: World, e: Entity): number => log.push(`+${world.get(e, Hooked)!.name}`);
    static onRemove = (world: World, e: Entity): number =>
      log.push(`-${world.get(e, Hooked)!.name}`);
  }
  const world = new World(), entity = world.spawn(new Hooked("a"));
  world.insert(entity, new Hooked("b"));
  world.remove(entity, Hooked);
  world.insert(entity, new Hooked("c"));
  world.despawn(entity);
  assertEquals(log, ["+a", "-a", "+b", "-b", "+c", "-c"]);
});

Deno.test("random edits leave the world as a plain model predicts", () => {
  const types = [A, B, C], small = (max: number) => integer({ min: 0, max });
  check(
    property(array(tuple(small(3), small(9), small(2)), { maxLength: 80 }), (edits) => {
      const world = new World(), model = new Map<Entity, Map<unknown, number>>();
      edits.forEach(([edit, pick, kind], value) => {
        const entity = [...model.keys()][pick % model.size], Type = types[kind];
        if (edit === 0 || entity === undefined) {
          model.set(world.spawn(new Type(value)), new Map([[Type, value]]));
        } else if (edit === 1) {
          world.insert(entity, new Type(value)), model.get(entity)!.set(Type, value);
        } else if (edit === 2) world.remove(entity, Type), model.get(entity)!.delete(Type);
        else world.despawn(entity), model.delete(entity);
      });
      const expected = [...model].filter(([, has]) => has.has(A) && has.has(B) && !has.has(C));
      const found = world.query(A, B).without(C).all();
      assertEquals(
        new Map(found.map(([a, b, entity]) => [entity, [a.value, b.value]])),
        new Map(expected.map(([entity, has]) => [entity, [has.get(A), has.get(B)]])),
      );
      assertEquals(world.entityCount, model.size);
    }),
    { seed: 1 },
  );
});

Deno.test("added and changed report each change once to each system", () => {
  const world = new World(), first = world.spawn(new A(1));
  const added = (world: World) => world.query(A).added(A).all().map(([a]) => a.value);
  const changed = (world: World) => world.query(A).changed(A).all().map(([a]) => a.value);
  const both = () => [world.runSystem(added), world.runSystem(changed)];
  assertEquals(both(), [[1], [1]]);
  world.insert(first, new B());
  assertEquals(both(), [[], []]);
  world.getMut(first, A)!.value = 2;
  assertEquals(both(), [[], [2]]);
  world.runSystem((world) => world.query(A).mut(A).each((a) => a.value++));
  assertEquals(both(), [[], [3]]);
});

Deno.test("restructuring inside each() is refused, and commands wait for the system to end", () => {
  const world = new World();
  world.spawn(new A());
  assertThrows(() => world.query(A).each((_, e) => world.despawn(e)), Error, "world.commands");
  const spawnPair = (value: number) => (world: World) => world.spawn(new B(value), new C(value));
  world.runSystem((world) => {
    world.query(A).each((_, entity) => {
      world.commands.despawn(entity);
      world.commands.insert(entity, new B());
    });
    world.commands.queue(spawnPair(4));
    world.commands.runSystem((world) => world.commands.spawn(new C(5)));
    assertEquals(world.entityCount, 1);
  });
  assertEquals(world.query(C).all().map(([c]) => c.value), [4, 5]);
  assertEquals(world.entityCount, 2);
});

Deno.test("a missing resource and a wrong single() say what was expected", () => {
  assertThrows(() => new World().resource(A), Error, "Resource A is missing");
  assertThrows(() => new World().query(A).with(B).single(), Error, "with A, B, found 0");
});

Deno.test("observers run for their entity first, then globally, until removed", () => {
  const world = new World(), log: string[] = [], one = world.spawn(), other = world.spawn();
  const stop = world.observe(A, (event) => log.push(`any ${event.value}`));
  world.observeEntity(one, A, (event) => log.push(`one ${event.value}`));
  world.trigger(new A(1), one);
  world.trigger(new A(2), other);
  stop();
  world.despawn(one);
  world.trigger(new A(3), one);
  assertEquals(log, ["one 1", "any 1", "any 2"]);
});

Deno.test("children move between parents, die with them, and cannot form a loop", () => {
  const world = new World(), root = world.spawn(), spare = world.spawn();
  const child = world.spawn(new ChildOf(root)), moved = world.spawn(new ChildOf(root));
  const grandchild = world.spawn(new ChildOf(child));
  assertThrows(() => world.insert(root, new ChildOf(grandchild)), Error, "its own ancestor");
  world.insert(moved, new ChildOf(spare));
  assertEquals([...world.get(root, Children)!.entities], [child]);
  world.despawn(root);
  assertFalse(world.isAlive(grandchild));
  assert(world.isAlive(moved));
});

Deno.test("a refused parent leaves no link behind, and is named by slot and generation", () => {
  const world = new World(), child = world.spawn();
  world.despawn(world.spawn());
  const gone = world.spawn();
  world.despawn(gone);
  const adopt = () => world.insert(child, new ChildOf(gone));
  assertThrows(adopt, Error, "Cannot make 1v1 a parent: it has been despawned");
  assertFalse(world.has(child, ChildOf));
});

Deno.test("a hook may despawn its own entity, and no other is disturbed", () => {
  let calls = 0;
  class Fragile {
    static onRemove(world: World, entity: Entity): void {
      if (calls++ % 2 === 0) world.despawn(entity);
    }
  }
  class Doomed {
    static onAdd = (world: World, entity: Entity): void => world.despawn(entity);
  }
  const world = new World();
  const [one, two, kept] = [1, 2, 3].map((value) => world.spawn(new Fragile(), new A(value)));
  world.remove(one, Fragile);
  world.despawn(two);
  world.spawn(new Doomed(), new ChildOf(kept));
  assertEquals([world.entityCount, world.query(A).all()], [1, [[new A(3), kept]]]);
});

Deno.test("an entity may lose its last component and gain another", () => {
  const world = new World(), [one, two] = [1, 2].map((value) => world.spawn(new A(value)));
  world.remove(one, A);
  assertEquals([world.isAlive(one), world.getMut(one, A)], [true, undefined]);
  world.insert(one, new B(3));
  assertEquals([world.get(one, B), world.get(two, A)], [new B(3), new A(2)]);
  assertEquals(world.query().count(), 2);
});

Deno.test("the revision rises with each change of components, and not with a read", () => {
  const world = new World(), entity = world.spawn(new A());
  const raises = (action: () => unknown) => {
    const before = world.revision;
    action();
    return world.revision > before;
  };
  assert(raises(() => world.insert(entity, new A())) && raises(() => world.remove(entity, A)));
  assertFalse(raises(() => world.get(entity, A)) || raises(() => world.remove(entity, A)));
});

Deno.test("a warning is given once, until a flood of others has pushed it out", () => {
  const world = new World(), warnings: string[] = [];
  world.onWarning = (message) => warnings.push(message);
  const times = () => (world.warn("first"), warnings.filter((each) => each === "first").length);
  assertEquals([times(), times()], [1, 1]);
  for (let count = 0; count < 2000; count++) world.warn(`${count}`);
  assertEquals(times(), 2);
});
