import { assertEquals } from "@std/assert";
import { World } from "../../../src/engine/ecs/mod.ts";

class Marker {}

function watchedWorld() {
  const world = new World(), errors: string[] = [];
  world.onError = (error, name) => errors.push(`${name}: ${(error as Error).message}`);
  return { world, errors };
}

function snap(): never {
  throw new Error("snap");
}

Deno.test("commands run in order once the system returns, and those they queue run last", () => {
  const { world, errors } = watchedWorld(), log: unknown[] = [];
  const entity = world.spawn(new Marker());
  world.observe(Marker, (_, world, target) => log.push([target, world.has(entity, Marker)]));
  world.runSystem(({ commands }) => {
    commands.queue(() => commands.queue(() => log.push("last")));
    commands.trigger(new Marker());
    commands.remove(entity, Marker);
    commands.trigger(new Marker(), entity);
    commands.despawn(entity);
    commands.insert(entity, new Marker());
    log.push("system");
  });
  assertEquals([log, errors], [["system", [undefined, true], [entity, false], "last"], []]);
});

Deno.test("a nested system's commands wait for the outermost system", () => {
  const world = new World();
  const during = world.runSystem((world) => {
    world.runSystem(({ commands }) => commands.spawn(new Marker()));
    return world.query(Marker).count();
  });
  assertEquals([during, world.query(Marker).count()], [0, 1]);
});

Deno.test("a command or an observer that throws is reported by name, and the rest still run", () => {
  const { world, errors } = watchedWorld();
  world.runSystem(function builder({ commands }) {
    commands.queue(snap);
    commands.spawn(new Marker());
  });
  world.runSystem(() => snap());
  world.commands.queue(snap);
  world.commands.flush();
  world.observe(Marker, snap);
  world.observe(Marker, () => snap());
  world.trigger(new Marker());
  assertEquals(world.query(Marker).count(), 1);
  assertEquals(
    errors,
    ["builder", "anonymous", "commands", "snap", "observer of Marker"].map((by) => `${by}: snap`),
  );
});
