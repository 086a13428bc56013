import { assertStringIncludes } from "@std/assert";
import {
  launchBrowser,
  openTab,
  serveRelease,
  until,
  waitForScreen,
} from "../../src/tools/browser/mod.ts";

const BAD_ANSWERS = new Map([
  ["levels/gala.level.jsonc", { status: 403, body: "Forbidden" }],
  ["sprites/crucible/floor.svg", {
    contentType: "text/html",
    body: "<!doctype html><h1>Home</h1>",
  }],
]);

Deno.test("a host's 403, or its 200 with a page, is named on screen, and Retry recovers", async () => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  const withheld = new Map(BAD_ANSWERS);
  await using tab = await openTab(browser, `${host.url}?arena=crucible&paused&quality=emergency`, {
    viewport: { width: 480, height: 360 },
    prepare: (page) =>
      page.route(/gala\.level|floor\.svg/, (route) => {
        const answer = [...withheld].find(([path]) => route.request().url().endsWith(path))?.[1];
        return answer ? route.fulfill(answer) : route.continue();
      }),
  });
  const { page } = tab;
  const shownFault = (path: string) =>
    until(
      async () => (await page.locator("li").allInnerTexts()).find((text) => text.includes(path)),
      path,
    );

  await waitForScreen(tab, "error");
  assertStringIncludes(await shownFault("levels/gala.level.jsonc"), "the host answered 403");
  withheld.delete("levels/gala.level.jsonc");
  await page.keyboard.press("Enter");
  await until(async () => !(await page.locator("body").innerText()).includes("403"), "the retry");
  assertStringIncludes(await shownFault("sprites/crucible/floor.svg"), "a web page instead");

  withheld.clear();
  await page.getByRole("button", { name: "Retry" }).click();
  await until(
    () => page.evaluate(() => document.documentElement.dataset.screen === "raid"),
    "the raid",
  );
});

Deno.test("a download that stalls is named on screen, and Retry recovers", async () => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  let stalling = true;
  await using tab = await openTab(browser, `${host.url}?arena=crucible&paused&quality=emergency`, {
    viewport: { width: 480, height: 360 },
    async prepare(page) {
      await page.clock.install();
      await page.route(/gala\.level/, (route) => stalling ? undefined : route.continue());
    },
  });
  const { page } = tab, text = () => page.locator("body").innerText();
  await until(async () => {
    await page.clock.fastForward(2000);
    return /gala\.level\.jsonc.*stalled/.test(await text());
  }, "the stall to be named");

  stalling = false;
  await page.getByRole("button", { name: "Retry" }).click();
  await until(
    () => page.evaluate(() => document.documentElement.dataset.screen === "raid"),
    "the raid",
  );
});
