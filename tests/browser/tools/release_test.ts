import { assert, assertEquals, assertGreater } from "@std/assert";
import { unzipSync } from "fflate";
import {
  launchBrowser,
  openTab,
  releaseFiles,
  screenshot,
  serveFiles,
  until,
  waitForScreen,
} from "../../../src/tools/browser/mod.ts";
import { zipSite } from "../../../src/tools/build/zip.ts";
import { encode, under } from "../../../src/tools/site/files.ts";

const FOLDER = "games/a guild/";
const viewport = { width: 800, height: 450 };

Deno.test("the unzipped release", async (t) => {
  const unzipped = new Map(Object.entries(unzipSync(zipSite(await releaseFiles()))));
  await using browser = await launchBrowser();
  await using host = serveFiles(under(FOLDER, unzipped));
  const game = host.url + FOLDER;

  await t.step("opens a link from a sub-folder, with no console error", async () => {
    const link = `${game}?arena=crucible&raid=showcase&tick=1800&paused`;
    await using tab = await openTab(browser, link, { viewport });
    await waitForScreen(tab, "raid");
    const [red, , blue] = (await screenshot(tab.page)).mean();
    assertGreater(red, blue + 3, "the Crucible glows red");
    assertEquals(tab.errors, []);
  });

  await t.step(
    "gets keys in a cross-origin frame, and the outer page does not scroll",
    async () => {
      const portal = `<link rel="icon" href="data:,"><body style="margin: 0; height: 5000px">
      <iframe src="${game}index.html?arena=crucible&quality=emergency" width="780" height="430">`;
      await using outer = serveFiles(new Map([["index.html", encode(portal + "</iframe>")]]));
      const url = outer.url.replace("127.0.0.1", "localhost");
      await using tab = await openTab(browser, url, { viewport });
      const { page, errors } = tab, [frame] = page.mainFrame().childFrames();
      await waitForScreen({ page: frame, errors }, "raid");

      await page.mouse.click(390, 150);
      await page.mouse.wheel(0, 300);
      for (const key of ["ArrowDown", "Space", "PageDown", "End"]) await page.keyboard.press(key);
      await page.keyboard.press("Escape");
      await frame.getByRole("dialog").waitFor();
      for (const key of ["ArrowDown", "PageDown", "Escape"]) await page.keyboard.press(key);
      await frame.getByRole("dialog").waitFor({ state: "detached" });
      assertEquals(await page.evaluate(() => scrollY), 0);
      assertEquals(errors, []);
    },
  );

  await t.step("in a frame, a click or a tap on the HUD takes the keyboard", async () => {
    const portal = `<link rel="icon" href="data:,"><body style="margin: 0; height: 5000px">
      <input><iframe src="${game}?arena=guild-house&quality=emergency" width="780" height="400">`;
    await using outer = serveFiles(new Map([["index.html", encode(portal + "</iframe>")]]));
    const url = outer.url.replace("127.0.0.1", "localhost");
    await using tab = await openTab(browser, url, { viewport, hasTouch: true });
    const { page, errors } = tab, [frame] = page.mainFrame().childFrames();
    await waitForScreen({ page: frame, errors }, "raid");
    for (const press of ["click", "tap"] as const) {
      await page.locator("input").click();
      await frame.locator("[data-action=pause]:visible").first()[press]();
      await page.keyboard.press("ArrowDown");
      assertEquals(await page.evaluate(() => [document.activeElement?.localName, scrollY]), [
        "iframe",
        0,
      ]);
      await page.keyboard.press("Escape");
      await frame.getByRole("dialog").waitFor();
      await page.keyboard.press("Escape");
      await frame.getByRole("dialog").waitFor({ state: "detached" });
    }
  });

  await t.step("plays offline on a second visit, in an arena the first did not open", async () => {
    const first = `${game}?arena=guild-house&paused&quality=emergency`;
    await using tab = await openTab(browser, first, { viewport, serviceWorkers: "allow" });
    await until(
      () =>
        tab.page.evaluate(async () =>
          (await navigator.serviceWorker.getRegistration())?.active?.state === "activated"
        ),
      "the service worker",
    );
    await waitForScreen(tab, "raid");
    await host[Symbol.asyncDispose]();
    assert(await fetch(game).then(() => false, () => true), "the server is gone");

    await tab.page.goto(`${game}?arena=crucible&raid=showcase&tick=600&paused`);
    await waitForScreen(tab, "raid");
    await tab.page.keyboard.press("Escape");
    await tab.page.getByRole("dialog").waitFor();
    assertEquals(tab.errors, []);
  });
});
