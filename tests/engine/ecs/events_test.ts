import { assertEquals, assertThrows } from "@std/assert";
import { array, assert as forAll, constantFrom, property } from "fast-check";
import { World } from "../../../src/engine/ecs/mod.ts";

class Ping {
  constructor(readonly serial = 0) {}
}

Deno.test("each reader gets each event once, in order, unless two rotations pass first", () => {
  const steps = constantFrom("send" as const, "send" as const, "rotate" as const, 0, 1);
  forAll(
    property(array(steps, { maxLength: 50, size: "max" }), (script) => {
      const world = new World();
      const readers = [0, 1].map(() => (world: World) => world.read(Ping));
      let unread: { ping: Ping; age: number }[][] = [[], []];
      for (const [serial, step] of script.entries()) {
        if (step === "send") {
          world.send(new Ping(serial));
          for (const list of unread) list.push({ ping: new Ping(serial), age: 0 });
        } else if (step === "rotate") {
          world.rotateEvents();
          unread = unread.map((list) => list.filter((each) => ++each.age < 2));
        } else {
          const expected = unread[step].splice(0).map(({ ping }) => ping);
          assertEquals(world.runSystem(readers[step]), expected);
        }
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});

Deno.test("a trigger with no target runs each global observer once, and stopping one keeps the rest", () => {
  const world = new World(), log: string[] = [], entity = world.spawn();
  const [, stop] = [..."abc"].map((name) => world.observe(Ping, () => log.push(name)));
  world.observeEntity(entity, Ping, () => log.push("entity"));
  world.trigger(new Ping());
  stop();
  world.trigger(new Ping());
  assertEquals(log.join(""), "abcac");
  world.despawn(entity);
  assertThrows(() => world.observeEntity(entity, Ping, () => {}), Error, "Cannot observe entity");
});

Deno.test("events of a class count as read only once something has asked for them", () => {
  const world = new World(), answers = [world.isRead(Ping)];
  world.send(new Ping());
  answers.push(world.isRead(Ping));
  world.read(Ping);
  assertEquals([...answers, world.isRead(Ping)], [false, false, true]);
});
