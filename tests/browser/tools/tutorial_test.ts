import { assertEquals, assertGreater, assertMatch } from "@std/assert";
import { launchBrowser, openTab, screenshot, until } from "../../../src/tools/browser/mod.ts";
import { PROJECT_ROOT } from "../../../src/tools/site/project.ts";
import { startDevProcess } from "../../support/dev_process.ts";
import { manualPages, snippetsOf } from "../../support/manual.ts";
import { run } from "../../support/run.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const DENO = Deno.execPath();

Deno.test("the tutorial's listings give a lit, shadowed game that follows its level", async () => {
  using cave = new TempFolder();
  await run(PROJECT_ROOT, DENO, "task", "new", cave.path, "--empty");
  await using browser = await launchBrowser();
  await using server = await startDevProcess(cave.path, DENO, "task", "dev", "--port", "0");
  await using tab = await openTab(browser, server.url, { viewport: { width: 640, height: 240 } });
  const { page } = tab, overlay = page.locator("#dev-faults");
  // The page reloads by itself as the listings arrive, which fails a screenshot under way.
  const redAt = async (x: number) => (await screenshot(page).catch(() => {}))?.at(x, 140)[0] ?? NaN;
  await until(async () => await redAt(320) > 100, "the first rectangle");

  const listings = snippetsOf(manualPages().get("docs/tutorial.md")!).filter(({ file }) => file);
  assertGreater(listings.length, 7);
  for (const { file, code } of listings) cave.save(file!, code);
  // The hero stands in column 7, which is the middle of the window. This is floor in column 10.
  const probe = () => redAt(320 + 3 * 80);
  const lit = await until(async () => await redAt(630) > 20 && await probe(), "the cave");
  assertGreater(lit || 0, 60);

  await page.evaluate(() => document.title = "Not reloaded");
  const level = cave.read("assets/first.cave");
  cave.save("assets/first.cave", level.replace("#.............#", "#.......#.....#"));
  await until(async () => await probe() < Number(lit) / 2, "the new rock's shadow");
  cave.save("assets/first.cave", level.replace("#.##", "#x##"));
  assertMatch(await overlay.innerText(), /first\.cave:3:2\s+expected # or \./);
  assertEquals(await page.title(), "Not reloaded");
  cave.save("assets/first.cave", level);
  await overlay.waitFor({ state: "detached" });

  await run(cave.path, DENO, "task", "test");
  assertMatch(await run(cave.path, DENO, "task", "build"), /out\/cave-web\.zip/);

  const hero = cave.read("src/hero.ts");
  cave.save("src/hero.ts", hero.replace("hero.svg", "herro.svg").replace("new Hero()", "Hero"));
  await overlay.getByText('did you mean "hero.svg"?').waitFor();
  await overlay.getByText("Write new Hero()").waitFor();
});
