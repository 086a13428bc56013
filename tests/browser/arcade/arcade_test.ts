import { assertEquals } from "@std/assert";
import {
  launchBrowser,
  openTab,
  type Page,
  serveRelease,
  until,
  waitForScreen,
} from "../../../src/tools/browser/mod.ts";

/** One rock that stays close and lives to spare; then a crowd of them and a single life. */
const LEVELS = { "1.bw": "100\n100\n1\n99", "2.bw": "100\n100\n12\n1" };

/** Seeds chance, and makes each frame a fifth of a second, so that the game plays quickly. */
function fastForward(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    let seed = 7, frames = 0, last = 0;
    Math.random = () => (seed = seed * 16807 % 2147483647) / 2147483647;
    const request = requestAnimationFrame.bind(globalThis);
    globalThis.requestAnimationFrame = (callback) =>
      request((now) => {
        if (now !== last) frames++;
        last = now;
        callback(frames * 200);
      });
  });
}

function unplugSpeakers(page: Page): Promise<unknown> {
  return page.addInitScript(() =>
    Object.assign(globalThis, {
      AudioContext: function () {
        throw new DOMException("No audio device", "NotSupportedError");
      },
    })
  );
}

Deno.test("the arcade game is won, lost and left by keyboard, with no audio device", async () => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  for (const path of host.files.keys()) {
    for (const [name, text] of Object.entries(LEVELS)) {
      if (path.endsWith(`arcade/levels/${name}`)) {
        host.files.set(path, new TextEncoder().encode(text));
      }
    }
  }
  await using tab = await openTab(browser, `${host.url}?screen=arcade&quality=low`, {
    viewport: { width: 240, height: 160 },
    prepare: (page) => Promise.all([fastForward(page), unplugSpeakers(page)]),
  });
  const { page } = tab, { keyboard } = page;
  const dialog = (name: string, focus: string) =>
    until(
      async () =>
        await page.getByRole("dialog", { name }).locator(":focus").getByText(focus).count(),
      `"${name}", with "${focus}" focused`,
    );
  const reads = (readout: string, value: string) =>
    page.locator(`.arcade-${readout} b`).getByText(value, { exact: true }).waitFor();

  await waitForScreen(tab, "arcade");
  await dialog("Rocklight", "Start");
  await keyboard.press("Enter");
  await reads("rocks", "1");
  await keyboard.down("d");
  await keyboard.down("Space");
  await dialog("Field clear", "Next field");
  await keyboard.up("d");
  await keyboard.up("Space");
  await reads("rocks", "0");

  await keyboard.press("Enter");
  await reads("rocks", "12");
  await dialog("Game over", "Try again");
  await reads("lives", "0");

  await keyboard.press("Escape");
  await dialog("Rocklight", "Start");
  await keyboard.press("Escape");
  await waitForScreen(tab, "title");
  assertEquals([await page.locator(".arcade").count(), tab.errors], [0, []]);

  // Start, pressed in the same frame as leaving, comes too late.
  await page.goto(`${host.url}?screen=arcade&quality=low`);
  await dialog("Rocklight", "Start");
  await page.evaluate(() => {
    const [start, leave] = document.querySelectorAll<HTMLElement>(".arcade-menu button");
    leave.click();
    start.click();
  });
  await waitForScreen(tab, "title");
  assertEquals([await page.locator(".arcade").count(), tab.errors], [0, []]);
});
