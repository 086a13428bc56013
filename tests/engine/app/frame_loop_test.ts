import { assertEquals } from "@std/assert";
import { stub } from "@std/testing/mock";
import { App, FrameLoop, Time, Update } from "../../../src/engine/app/mod.ts";

/** Stands in for a display, which refreshes only when the test says so. */
function display() {
  const waiting = new Map<number, FrameRequestCallback>();
  let lastId = 0;
  Object.assign(globalThis, {
    requestAnimationFrame: (call: FrameRequestCallback) => (waiting.set(++lastId, call), lastId),
    cancelAnimationFrame: (id: number) => waiting.delete(id),
  });
  return {
    refresh(...times: number[]) {
      for (const now of times) {
        for (const [id, call] of [...waiting]) waiting.delete(id), call(now);
      }
    },
    [Symbol.dispose]() {
      Reflect.deleteProperty(globalThis, "requestAnimationFrame");
      Reflect.deleteProperty(globalThis, "cancelAnimationFrame");
    },
  };
}

function timedApp() {
  const app = new App(), milliseconds: number[] = [];
  app.addSystems(Update, (world) => milliseconds.push(world.resource(Time).realDelta * 1000));
  return { app, milliseconds, loop: app.world.resource(FrameLoop) };
}

Deno.test("a running app has one frame for each refresh, until it is stopped", () => {
  using screen = display();
  const { app, milliseconds, loop } = timedApp();
  app.run().run();
  screen.refresh(500, 510, 530);
  loop.stop();
  screen.refresh(540);
  assertEquals(milliseconds, [0, 10, 20]);
});

Deno.test("a limit on the frame rate skips refreshes, allows for jitter, and saves up no frames", () => {
  using screen = display();
  const { app, milliseconds, loop } = timedApp();
  loop.maxFps = 50;
  app.run();
  screen.refresh(0, 10, 18.5, 19, 30, 40, 1000, 1010, 1012, 1020);
  assertEquals(milliseconds, [0, 19, 21, 960, 10, 10]);
});

Deno.test("the loop measures the time that a frame's script took", () => {
  using screen = display();
  let clock = 100;
  using _now = stub(performance, "now", () => clock);
  const { app, loop } = timedApp();
  app.addSystems(Update, () => clock += 7).run();
  assertEquals(loop.workMs, 0);
  screen.refresh(0);
  assertEquals(loop.workMs, 7);
});
