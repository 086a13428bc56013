import { assert, assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { launchBrowser, openTab, serveModule } from "../../../src/tools/browser/mod.ts";
import type { Rendering, Request } from "./offline_scene.ts";

/** Where the mixer's limiter begins to round peaks off. Staying under it means no distortion. */
const LIMITER_KNEE = 0.8;
const TOLERANCE = 0.02;
/** The last of the forty heroes come in at 57 s. */
const BASE = { arena: "crucible", from: 57, seconds: 16, latency: 0.08, volume: { offset: -0.04 } };
/** How much earlier than its phase a warning must leave, to be heard on time. */
const LEAD = BASE.latency - BASE.volume.offset;

function decibels(samples: Float32Array): number {
  return 10 * Math.log10(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);
}

Deno.test("audio, rendered offline", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./offline_scene.ts", import.meta.url));
  await using tab = await openTab(browser, host.url);
  const render = async (request: Request) => {
    const result = await tab.page.evaluate<Rendering>(`renderRaid(${JSON.stringify(request)})`);
    return { ...result, samples: new Float32Array(Uint8Array.fromBase64(result.left).buffer) };
  };
  const mix = await render(BASE);
  const alone = await render({ ...BASE, volume: { ...BASE.volume, music: 0, effects: 0 } });
  const rest = mix.samples.map((sample, index) => sample - alone.samples[index]);
  const during = (samples: Float32Array, from: number, seconds: number) =>
    samples.subarray(
      Math.round(from * mix.sampleRate),
      Math.round((from + seconds) * mix.sampleRate),
    );

  await t.step("a forty-hero raid is never silent, and does not clip", () => {
    const levels = Array.from({ length: BASE.seconds }, (_, at) => decibels(during(rest, at, 1)));
    console.log(`peak ${mix.peak.toFixed(2)}, level ${decibels(mix.samples).toFixed(1)} dBFS`);
    assertEquals(mix.heroes, 40);
    assertGreater(Math.min(...levels), -40);
    assertLess(mix.peak, LIMITER_KNEE);
  });

  await t.step("each warning is within 20 ms of its phase, after latency and offset", () => {
    // An onset can be found only where the warning before has died away.
    const clear = mix.phases.filter(({ at }) =>
      at > 0.5 && !mix.phases.some((other) => other.at < at && other.at > at - 0.9)
    );
    const errors = clear.map(({ at }) => {
      const window = during(alone.samples, at - LEAD - 0.2, 0.4);
      const onset = window.findIndex((sample) => Math.abs(sample) > 0.04);
      return Math.abs(onset / mix.sampleRate - 0.2);
    });
    console.log(
      `${errors.length} warnings, at most ${(Math.max(...errors) * 1000).toFixed(1)} ms out`,
    );
    assertGreater(errors.length, 4);
    assert(errors.every((error) => error < TOLERANCE), `errors in seconds: ${errors}`);
  });

  await t.step("nothing masks the warning of an attack that can be dodged", () => {
    const margins = mix.phases
      .filter(({ at, kind, phase }) => at > 0.5 && kind === "area" && phase === "warning")
      .map(({ at }) =>
        decibels(during(alone.samples, at - LEAD, 0.3)) - decibels(during(rest, at - LEAD, 0.3))
      );
    console.log(`warnings at least ${Math.min(...margins).toFixed(1)} dB above all else`);
    assertGreater(margins.length, 1);
    assertGreater(Math.min(...margins), 3);
  });

  await t.step("a recording loops, changes pitch, and stops with its entity", async () => {
    const [first, second, last] = await tab.page.evaluate<number[]>("renderLoop()");
    assertAlmostEquals(first, 400, 15);
    assertAlmostEquals(second, 800, 15);
    assertEquals(last, 0);
  });
  assertEquals(tab.errors, []);
});
