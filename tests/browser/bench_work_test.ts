import { assertEquals } from "@std/assert";
import { launchBrowser, openTab, serveModule, until } from "../../src/tools/browser/mod.ts";

Deno.test("the benchmark counts a frame's work exactly, and leaves its picture alone", async () => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./bench_work_scene.ts", import.meta.url));
  await using tab = await openTab(browser, host.url);
  await until(async () => tab.errors.length > 0 || await tab.page.evaluate("!!self.outcome"), "it");
  assertEquals(tab.errors, []);
  const small = 16 * 16, overlapping = 32 * 16 + 16 * 32, scissored = 10 * 10;
  assertEquals(await tab.page.evaluate("outcome"), {
    work: {
      passes: 2,
      drawCalls: 3,
      pixelsShaded: small + overlapping + scissored,
      pixelsCopied: 64 * 32,
      bytesUploaded: 2 * 3 * 16 + 10 * 4,
    },
    samePicture: true,
    error: 0,
  });
});
