import { assertEquals } from "@std/assert";
import { stop } from "esbuild";
import { join } from "node:path";
import type { Page } from "playwright-core";
import {
  launchBrowser,
  openTab,
  type Picture,
  screenshot,
  serveFiles,
  until,
} from "../../../src/tools/browser/mod.ts";
import { EXAMPLES } from "../../../src/tools/gallery/catalogue.ts";
import { galleryFiles, PICTURES } from "../../../src/tools/gallery/mod.ts";
import { under } from "../../../src/tools/site/files.ts";

/** `--update` renews the pictures on the gallery's front page. */
const UPDATE = Deno.args.includes("--update");
const VIEWPORT = { width: 640, height: 400 };

async function serveGallery() {
  const files = await galleryFiles();
  await stop();
  return serveFiles(under("gallery/", files));
}

/** Frames then come only from `runFrames`, a tenth of a second apart, however slow the machine is. */
function holdFrames(page: Page) {
  return page.addInitScript(() => {
    let waiting: FrameRequestCallback[] = [], now = 0;
    const runFrames = (count: number) => {
      for (let frame = 0; frame < count; frame++) {
        const due = waiting;
        waiting = [];
        now += 100;
        for (const callback of due) callback(now);
      }
    };
    Object.assign(globalThis, {
      runFrames,
      requestAnimationFrame: (callback: FrameRequestCallback) => waiting.push(callback),
    });
  });
}

declare function runFrames(count: number): void;

function countColours({ data }: Picture): number {
  return new Set(new Uint32Array(data.buffer).map((pixel) => pixel & 0xf8f8f8)).size;
}

Deno.test("every example opens, draws a picture and reports nothing", async (test) => {
  await using browser = await launchBrowser();
  await using host = await serveGallery();
  for (const { name } of EXAMPLES) {
    await test.step(name, async () => {
      const warnings: string[] = [];
      let pending = 0;
      await using tab = await openTab(browser, `${host.url}gallery/${name}.run.html`, {
        viewport: VIEWPORT,
        deviceScaleFactor: UPDATE ? 1 : 0.5,
        prepare(page) {
          page.on("console", (message) => {
            // The driver's own notes, such as on reading pixels, are not the engine's warnings.
            if (message.type() === "warning" && !message.text().includes("GL Driver")) {
              warnings.push(message.text());
            }
          });
          page.on("request", () => pending++).on("requestfinished", () => pending--).on(
            "requestfailed",
            () => pending--,
          );
          return holdFrames(page);
        },
      });
      const { page } = tab;
      // A file may name others, so the network must have been quiet for several frames.
      let quiet = 0;
      await until(async () => {
        await page.evaluate(() => runFrames(1));
        quiet = pending > 0 ? 0 : quiet + 1;
        return tab.errors.length > 0 ||
          quiet >= (UPDATE ? 18 : 4) && countColours(await screenshot(page)) > 20;
      }, `${name} to draw`);
      if (UPDATE) {
        await page.screenshot({
          path: join(PICTURES, `${name}.jpg`),
          quality: 72,
          caret: "initial",
        });
      }
      await page.mouse.click(40, 40);
      await page.keyboard.press("KeyD");
      await page.evaluate(() => runFrames(2));
      assertEquals([...tab.errors, ...warnings], []);
    });
  }
});

Deno.test("the front page leads to an example that runs beside its source", async () => {
  await using browser = await launchBrowser();
  await using host = await serveGallery();
  await using tab = await openTab(browser, `${host.url}gallery/`);
  const { page } = tab;
  assertEquals(await page.locator(".cards a").count(), EXAMPLES.length);
  await page.getByRole("link", { name: "Menus and states" }).click();
  const source = Deno.readTextFileSync(new URL("../../../examples/menus.ts", import.meta.url));
  assertEquals(await page.locator("code").first().textContent(), source);
  const running = page.frameLocator("iframe");
  await running.getByRole("button", { name: "Adjust the lamps" }).click();
  await running.getByRole("slider", { name: "Brightness" }).waitFor();
  assertEquals(tab.errors, []);
});
