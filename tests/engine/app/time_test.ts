import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  App,
  FixedTime,
  FixedUpdate,
  PreUpdate,
  Stopwatch,
  Time,
  Timer,
  Update,
} from "../../../src/engine/app/mod.ts";

Deno.test("FixedUpdate sees the fixed step as its delta, and other schedules the frame's", () => {
  const app = new App(), deltas: number[] = [];
  app.world.resource(FixedTime).step = 0.1;
  for (const label of [PreUpdate, FixedUpdate, Update]) {
    app.addSystems(label, (world) => deltas.push(world.resource(Time).delta));
  }
  app.update(0.25);
  assertEquals(deltas, [0.25, 0.1, 0.1, 0.25]);
  assertAlmostEquals(app.world.resource(FixedTime).alpha, 0.5);
});

Deno.test("game time is capped, scaled and paused, and real time is none of these", () => {
  const app = new App(), time = app.world.resource(Time);
  const clocks = () => [time.frame, time.delta, time.elapsed, time.realDelta, time.realElapsed];
  assertEquals(clocks(), [0, 0, 0, 0, 0]);
  app.update(0.125);
  assertEquals(clocks(), [1, 0.125, 0.125, 0.125, 0.125]);
  time.speed = 2;
  app.update(1);
  assertEquals(clocks(), [2, 0.5, 0.625, 1, 1.125]);
  time.paused = true;
  app.update(2);
  assertEquals(clocks(), [3, 0, 0.625, 2, 3.125]);
  app.update();
  assertEquals(time.realDelta, 1 / 60);
});

Deno.test("an event lasts through the next frame and no longer, paused or not", () => {
  class Ping {}
  for (const paused of [false, true]) {
    const seenAfter = (frames: number) => {
      const app = new App();
      app.world.resource(Time).paused = paused;
      app.world.send(new Ping());
      for (let frame = 0; frame < frames; frame++) app.update();
      return app.world.read(Ping).length;
    };
    assertEquals([seenAfter(1), seenAfter(2)], [1, 0]);
  }
});

Deno.test("a timer that runs once stays finished at its duration, until it is reset", () => {
  const timer = new Timer(2);
  const status = () => [timer.fraction, timer.finished, timer.justFinished];
  assertEquals([timer.mode, ...status()], ["once", 0, false, false]);
  assertEquals([1, 5, 1].map((delta) => (timer.tick(delta), status())), [
    [0.5, false, false],
    [1, true, true],
    [1, true, false],
  ]);
  timer.reset();
  timer.tick(2).reset();
  assertEquals(status(), [0, false, false]);
});

Deno.test("a repeating timer carries the rest over, and is finished only as it laps", () => {
  const timer = new Timer(2, "repeating");
  const laps = [1, 1, 1.5, 5].map((delta) => [timer.tick(delta).timesFinished, timer.finished]);
  assertEquals([laps, timer.elapsed], [[[0, false], [1, true], [0, false], [3, true]], 0.5]);
  const watch = new Stopwatch().tick(3);
  watch.reset();
  assertEquals(watch.tick(1).elapsed, 1);
});
