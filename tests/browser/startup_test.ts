import { assertEquals, assertMatch } from "@std/assert";
import {
  launchBrowser,
  openTab,
  serveRelease,
  type TabOptions,
  until,
  waitForScreen,
} from "../../src/tools/browser/mod.ts";

const FAILURES: Record<string, [TabOptions, RegExp]> = {
  "a script that does not arrive": [
    { prepare: (page) => page.route("**/chunk-*.js", (route) => route.abort()) },
    /could not start.*did not load/s,
  ],
  "syntax that the browser does not know": [{
    prepare: (page) =>
      page.route(
        "**/main-*.js",
        (route) => route.fulfill({ contentType: "text/javascript", body: "a ?! b" }),
      ),
  }, /could not start.*Safari 16.4.*SyntaxError/s],
  "a missing built-in": [
    { prepare: (page) => page.addInitScript("delete globalThis.URLSearchParams") },
    /could not start.*URLSearchParams/s,
  ],
  "JavaScript turned off": [{ javaScriptEnabled: false }, /has not started.*needs JavaScript/s],
};

Deno.test("starting", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  const url = `${host.url}?arena=guild-house&paused&quality=emergency`;

  for (const [failure, [options, expected]] of Object.entries(FAILURES)) {
    await t.step(`${failure} shows a message`, async () => {
      await using tab = await openTab(browser, url, options);
      const message = tab.page.locator("#startup");
      await until(() => message.isVisible(), "the message");
      assertMatch(await message.innerText(), expected);
    });
  }

  await t.step("a good start leaves no message, without the built-ins of Safari 17.4", async () => {
    await using tab = await openTab(browser, url, {
      viewport: { width: 480, height: 360 },
      prepare: (page) => page.addInitScript("delete Promise.withResolvers; delete Map.groupBy"),
    });
    await waitForScreen(tab, "raid");
    await tab.page.keyboard.press("KeyG");
    await waitForScreen(tab, "guild");
    const isDrawn = await tab.page.locator(".portrait").last()
      .evaluate((picture: HTMLImageElement) => picture.naturalWidth > 0);
    assertEquals([await tab.page.locator("#startup").count(), isDrawn, tab.errors], [0, true, []]);
  });
});
