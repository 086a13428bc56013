import { assertEquals } from "@std/assert";
import { launchBrowser, openTab, serveModule, until } from "../../src/tools/browser/mod.ts";

Deno.test("each cause of an empty canvas is named once, and a right scene is quiet", async () => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./mistakes_scene.ts", import.meta.url));
  await using tab = await openTab(browser, host.url, { viewport: { width: 400, height: 200 } });
  const title = await until(async () => /^\{.*/.exec(await tab.page.title())?.[0], "the warnings");
  const causes = Object.entries<string[]>(JSON.parse(title))
    .map(([name, warnings]) => [name, warnings.map((text) => text.split(",")[0])]);
  assertEquals(Object.fromEntries(causes), {
    right: [],
    nullCanvas: ["The canvas is null"],
    noCamera: ["There is no camera"],
    noLight: ["No light is on screen"],
    unsized: ["The canvas has no size of its own"],
    styled: [],
  });
  const filled = await tab.page.locator("canvas").last().boundingBox();
  assertEquals([filled, tab.errors], [{ x: 0, y: 0, width: 400, height: 200 }, []]);
});
