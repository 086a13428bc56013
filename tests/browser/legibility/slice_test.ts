import { assertEquals, assertGreater } from "@std/assert";
import { launchBrowser } from "../../../src/tools/browser/mod.ts";
import { CheckTab, serveChecks } from "../../../src/tools/legibility/check_tab.ts";
import type { PageTask } from "../../../src/tools/legibility/page/page.ts";
import { scoresOf } from "../../../src/tools/legibility/report.ts";

Deno.test("a slice of the legibility checks, on the Crucible", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveChecks();
  await using checkTab = await CheckTab.open(browser, host);
  const arena = "crucible";
  async function assertMet(job: PageTask, targets: number): Promise<void> {
    const scores = scoresOf((await checkTab.run(job)).findings);
    assertEquals(scores.flatMap(({ misses }) => misses), []);
    assertEquals(scores.filter(({ met }) => met).length, targets);
  }

  await t.step(
    "every signal is read at Ultra and at Emergency",
    () => assertMet({ kind: "arena", arena, settings: ["ultra", "emergency"], moments: 2 }, 20),
  );

  await t.step(
    "Emergency is about as bright as Ultra",
    () => assertMet({ kind: "brightness", arena, settings: ["emergency"] }, 1),
  );

  await t.step(
    "the bot dodges",
    () => assertMet({ kind: "bot", arena, settings: ["emergency"], trials: 2 }, 1),
  );

  await t.step("nothing flashes across the cycle's end at 8×", () => {
    const flashCase = {
      at: "cycle end",
      speed: 8,
      view: "arena",
      crowd: "idle",
      setting: "emergency",
      screen: "1280×720",
    } as const;
    return assertMet({ kind: "flash", arena, flashCase }, 2);
  });

  await t.step("marks that are one tile out are caught", async () => {
    const [{ misses }] = scoresOf(
      (await checkTab.run({ kind: "bad", arena, measure: "tiles" })).findings,
    );
    assertGreater(misses.length, 0);
  });
});
