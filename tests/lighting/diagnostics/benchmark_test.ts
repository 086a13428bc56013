import { assertAlmostEquals, assertEquals, assertNotEquals, assertRejects } from "@std/assert";
import { App, defaultPlugins, lightingPlugin, LightZone, Transform } from "../../../mod.ts";
import { formatResults } from "../../../src/lighting/diagnostics/benchmark/report.ts";
import { scenePlugin } from "../../../src/lighting/diagnostics/benchmark/scene.ts";
import { timeFrames } from "../../../src/lighting/diagnostics/benchmark/timing.ts";

/** A machine with a 60 Hz display and a clock that counts whole milliseconds. Its GPU queues work. */
function machine(scriptMs: number, gpuMs: (now: number) => number) {
  const REFRESH_MS = 1000 / 60, ANSWER_MS = 1;
  let now = 0, gpuDone = 0;
  return {
    played: 0,
    draw(seconds: number) {
      this.played += seconds;
      now += scriptMs;
      gpuDone = Math.max(gpuDone, now) + gpuMs(now);
    },
    finish: () => void (now = Math.max(now, gpuDone) + ANSWER_MS),
    show: () => Promise.resolve(void (now = Math.ceil(now / REFRESH_MS) * REFRESH_MS)),
    now: () => Math.floor(now),
  };
}

Deno.test("the benchmark finds a frame's time far above and far below the display's rate", async () => {
  for (const gpuMs of [0.2, 0.3, 2, 16, 40, 900]) {
    const { typical, script } = await timeFrames(machine(0.05, () => gpuMs));
    assertAlmostEquals(typical, gpuMs, gpuMs * 0.05);
    if (gpuMs < 1) assertAlmostEquals(script, 0.05, 0.01);
  }
});

Deno.test("a slow start is not timed, and a stall shows only as the slowest batch", async () => {
  const started = await timeFrames(machine(0.1, (now) => now < 300 ? 100 : 2));
  assertAlmostEquals(started.slowest, 2, 0.3);
  const stalled = await timeFrames(machine(0.1, (now) => now > 1000 && now < 1200 ? 20 : 2));
  assertAlmostEquals(stalled.typical, 2, 0.1);
  assertAlmostEquals(stalled.slowest, 20, 1);
});

Deno.test("a fast machine plays the scene no faster than the clock", async () => {
  const fast = machine(0.05, () => 0.2);
  await timeFrames(fast);
  assertAlmostEquals(fast.played, 2.2, 0.4);
});

Deno.test("the timing ends when the scene can no longer be shown", async () => {
  const stopped = { ...machine(1, () => 1), show: () => Promise.reject(new Error("Stopped")) };
  await assertRejects(() => timeFrames(stopped), Error, "Stopped");
});

Deno.test("the benchmark's scene depends on its time and on nothing else", () => {
  function placesAfter(...times: number[]): number[] {
    const app = new App().addPlugins(defaultPlugins(), lightingPlugin, scenePlugin);
    for (const time of times) {
      app.world.query(LightZone).each((zone) => zone.time = time);
      app.update();
    }
    const places: number[] = [];
    app.world.query(Transform).each(({ x, y }) => places.push(x, y));
    return places;
  }
  assertEquals(placesAfter(2, 0.3, 1), placesAfter(1));
  assertNotEquals(placesAfter(1.01), placesAfter(1));
});

Deno.test("the benchmark's table names the machine and lines its columns up", () => {
  const text = formatResults({
    sceneVersion: 1,
    gpu: "A GPU",
    width: 1920,
    height: 1080,
    pixelRatio: 4 / 3,
    browser: "A browser",
    levels: [
      { level: "ultra", typical: 125, slowest: 130, script: 3, lights: 290, drawCalls: 18 },
      { level: "emergency", typical: 0.4, slowest: 0.5, script: 0.25, lights: 4, drawCalls: 8 },
    ],
  });
  assertEquals(text.split("\n"), [
    "Ghostlight benchmark, scene 1",
    "GPU      A GPU",
    "Canvas   1920×1080 pixels, 1.33 to a CSS pixel",
    "Browser  A browser",
    "",
    "Level       fps  Frame ms  Slowest  Script  Lights  Draws",
    "ultra       8.0    125.00   130.00    3.00     290     18",
    "emergency  2500      0.40     0.50    0.25       4      8",
  ]);
});
