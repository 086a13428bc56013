import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { PassTimer, type TimerContext } from "../../../src/lighting/diagnostics/pass_timer.ts";
import {
  bottleneck,
  frameTree,
  gpuReport,
  type Timings,
} from "../../../src/lighting/diagnostics/reports.ts";

/** A GPU on which every pass takes 2 ms. */
class FakeGpu implements TimerContext {
  readonly QUERY_RESULT = 0x8866;
  readonly QUERY_RESULT_AVAILABLE = 0x8867;
  readonly queries = new Set<WebGLQuery | null>();
  ready = false;
  disjoint = false;

  constructor(readonly hasTimer = true) {}

  getExtension = () => this.hasTimer ? { TIME_ELAPSED_EXT: 1, GPU_DISJOINT_EXT: 2 } : null;
  createQuery = () => [...this.queries.add({})].at(-1)!;
  deleteQuery = (query: WebGLQuery | null) => void this.queries.delete(query);
  getQueryParameter = (_: WebGLQuery, name: number) =>
    name === this.QUERY_RESULT ? 2e6 : this.ready;
  getParameter = () => this.disjoint;
  isContextLost = () => false;
  beginQuery() {}
  endQuery() {}
}

function drawFrame(timer: PassTimer): void {
  timer.mark("Lights", 0);
  timer.mark("Composite", 3);
  timer.mark(undefined, 4);
}

function timings(frame: number, game: number, draw: number, gpuMs?: number): Timings {
  return {
    frame,
    worstFrame: frame,
    game,
    draw,
    passes: [{ name: "", drawCalls: 1, cpuMs: 0, gpuMs }],
  };
}

Deno.test("a frame is reported once its queries are ready, and they are freed", () => {
  const gpu = new FakeGpu(), timer = new PassTimer(gpu);
  drawFrame(timer);
  assertEquals(timer.collect(), []);
  gpu.ready = true;
  const tree = frameTree(timer.collect()[0], { Lights: "9 lights" });
  assertMatch(
    tree,
    /Frame +4\.00 ms 100% .* 4\n├─ Lights +2\.00 ms +50% .* 3 {2}9 lights\n└─ Comp/,
  );
  assertEquals(gpu.queries.size, 0);
});

Deno.test("spoilt results are dropped, and queries that never finish do not pile up", () => {
  const gpu = new FakeGpu(), timer = new PassTimer(gpu);
  for (let frame = 0; frame < 100; frame++) drawFrame(timer), timer.collect();
  assertEquals(gpu.queries.size, 60);
  gpu.ready = gpu.disjoint = true;
  assertEquals([timer.collect(), gpu.queries.size], [[], 0]);
});

Deno.test("without timer queries the GPU's times are said to be unavailable", () => {
  const timer = new PassTimer(new FakeGpu(false));
  drawFrame(timer);
  const [passes] = timer.collect();
  assertStringIncludes(gpuReport({ ...timings(16, 1, 1), passes }), "unavailable");
  assertMatch(frameTree(passes, {}), /Lights +unavailable/);
});

Deno.test("the bottleneck is whatever fills the frame", () => {
  assertEquals(bottleneck(timings(40, 30, 5, 10), 0), "game");
  assertEquals(bottleneck(timings(40, 5, 30, 10), 0), "draw");
  assertEquals(bottleneck(timings(40, 5, 5, 38), 0), "GPU");
  assertEquals(bottleneck(timings(68, 1, 1, 43), 0), "GPU");
  assertEquals(bottleneck(timings(16.7, 2, 1, 4), 0), "display");
  assertEquals(bottleneck(timings(50, 2, 1, 4), 20), "maxfps");
  assertEquals(bottleneck(timings(50, 2, 1), 0), "GPU or display");
});
