import { assert, assertEquals, assertGreater, assertMatch } from "@std/assert";
import { launchBrowser, openTab, serveModule, until } from "../../src/tools/browser/mod.ts";

Deno.test("the console's benchmark runs in any program, and leaves it as it was", async () => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./console_benchmark_scene.ts", import.meta.url));
  await using tab = await openTab(browser, host.url, { viewport: { width: 480, height: 270 } });
  const { page } = tab, { keyboard } = page, screen = page.getByRole("dialog");
  const progress = () => page.evaluate<{ elapsed: number; drawn: number }>("progress()");
  async function enter(line: string): Promise<void> {
    await keyboard.type(line);
    await keyboard.press("Enter");
  }
  const reply = () =>
    until(async () => {
      const last = page.locator(".console-log > :last-child:not(.console-echo)");
      return await last.count() > 0 ? await last.innerText() : "";
    }, "the console's reply");
  async function assertGameGoesOn(): Promise<void> {
    assertEquals(await screen.count(), 0);
    assertEquals(await page.evaluate("settings()"), settings);
    const then = await progress();
    await until(async () => {
      const now = await progress();
      return now.elapsed > then.elapsed && now.drawn > then.drawn;
    }, "the game to go on");
  }
  await until(() => page.evaluate("globalThis.progress?.().drawn > 0"), "the first frame");
  await keyboard.press("Backquote");
  await page.getByLabel("Command", { exact: true }).waitFor();
  const settings = await page.evaluate("settings()");

  // It holds the game, keeps its input, and prints a row for each level.
  await enter("benchmark");
  await screen.waitFor();
  await page.mouse.click(200, 200);
  await keyboard.press("KeyR");
  const table = await reply();
  assertEquals(await page.evaluate("[whileCovered.size, acts()]"), [1, 0]);
  assertMatch(table, /GPU .*SwiftShader.*\nCanvas +480×270 .*\nBrowser .*Chrome/);
  const rows = table.split("\n").slice(6).map((line) => line.split(/ +/));
  assertEquals(rows.map(([level]) => level), ["ultra", "high", "medium", "low", "emergency"]);
  assert(rows.every(([, fps, ms]) => Number(fps) > 0 && Number(ms) > 0), table);
  // Each level's own budget applies, and not the game's budget of three.
  const lights = rows.map((row) => Number(row[5]));
  for (let at = 1; at < lights.length; at++) assertGreater(lights[at - 1], lights[at], table);
  await assertGameGoesOn();

  // It stops on Escape.
  await enter("benchmark");
  await screen.waitFor();
  await keyboard.press("Escape");
  assertEquals(await reply(), "The benchmark was stopped.");
  await assertGameGoesOn();

  // It gives no figures from a lost context.
  await enter("benchmark");
  await screen.locator("canvas").evaluate((canvas: HTMLCanvasElement) =>
    canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!.loseContext()
  );
  assertMatch(await reply(), /took its GPU away/);
  await assertGameGoesOn();

  // It refuses an unknown level.
  await enter("benchmark lwo");
  assertMatch(await reply(), /"lwo" is not a choice/);
  await assertGameGoesOn();

  // Outside the benchmark, the same click does reach the game.
  await page.mouse.click(200, 260);
  await until(() => page.evaluate("acts() === 1"), "the game to take a click");
  assertEquals(tab.errors, []);
});
