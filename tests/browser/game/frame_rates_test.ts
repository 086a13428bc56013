import { assertEquals } from "@std/assert";
import {
  launchBrowser,
  openTab,
  serveModule,
  waitForScreen,
} from "../../../src/tools/browser/mod.ts";
import { hashesByRoute } from "../../game/session/frame_rates.ts";

Deno.test("Chromium reaches the same state as Deno, at every frame rate and speed", async () => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./frame_rates_scene.ts", import.meta.url));
  await using tab = await openTab(browser, host.url);
  const inDeno = await hashesByRoute();
  await waitForScreen(tab, "done");
  assertEquals(JSON.parse(await tab.page.title()), inDeno);
});
