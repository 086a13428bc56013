import { assertEquals } from "@std/assert";
import {
  launchBrowser,
  openTab,
  serveRelease,
  until,
  waitForScreen,
} from "../../../src/tools/browser/mod.ts";
import { decode } from "../../../src/tools/site/files.ts";

const BANK = "audio/game.sounds.jsonc";

Deno.test("the game's sound", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  const [code] = [...host.files].find(([path, bytes]) =>
    path.endsWith(".js") && decode(bytes).includes(BANK)
  )!;
  const url = `${host.url}?screen=title&paused&quality=emergency`;
  const viewport = { width: 480, height: 360 };

  await t.step("is fetched at the first gesture, and then loads its bank", async () => {
    const asked: string[] = [];
    await using tab = await openTab(browser, url, {
      viewport,
      prepare: (page) =>
        Promise.resolve(page.on("request", (request) => asked.push(request.url()))),
    });
    const has = (path: string) => asked.some((url) => url.endsWith(path));
    await waitForScreen(tab, "title");
    assertEquals([has(code), has(BANK)], [false, false]);
    await tab.page.keyboard.press("ArrowDown");
    await until(() => has(BANK), "the sound bank");
    assertEquals([has(code), tab.errors], [true, []]);
  });

  await t.step("is left out, with a warning, if its code does not arrive", async () => {
    await using tab = await openTab(browser, url, {
      viewport,
      prepare: (page) => page.route(`**/${code}`, (route) => route.abort()),
    });
    await waitForScreen(tab, "title");
    const warned = tab.page.waitForEvent("console", (line) => line.text().includes("is silent"));
    await tab.page.keyboard.press("ArrowDown");
    await warned;
    await tab.page.getByRole("button", { name: "Credits" }).click();
    await waitForScreen(tab, "credits");
  });
});
