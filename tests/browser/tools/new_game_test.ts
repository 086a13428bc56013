import { assert, assertEquals, assertGreater, assertMatch, assertNotMatch } from "@std/assert";
import config from "../../../deno.json" with { type: "json" };
import {
  type Browser,
  findOnPath,
  launchBrowser,
  openTab,
  screenshot,
  serveFiles,
  type Tab,
  until,
} from "../../../src/tools/browser/mod.ts";
import { decode, readFolder, under } from "../../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../../src/tools/site/project.ts";
import { startDevProcess } from "../../support/dev_process.ts";
import { NPM_INSTALL, run } from "../../support/run.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const DENO = Deno.execPath();
const LEVEL = "deep-cave/assets/levels/crypt.level.jsonc";
const SHADER = "deep-cave/shaders/veil.frag";
const VEIL = "void material(inout Surface surface, vec2 uv, vec2 world) { surface.alpha = 0.0; }";
/** Gives the game a shader of its own, on a sprite that covers the level. */
const WITH_VEIL = `
  import { defineMaterial, Sprite, Transform } from "@ghostlight/engine";
  import source from "../shaders/veil.frag" with { type: "text" };
  const material = defineMaterial("veil.frag", source);
  app.world.spawn(new Sprite({ width: 4000, height: 4000, material }), new Transform({ z: 9999 }));`;

async function openGame(browser: Browser, url: string): Promise<Tab & { warnings: string[] }> {
  const warnings: string[] = [];
  const tab = await openTab(browser, url, {
    viewport: { width: 480, height: 300 },
    prepare: (page) =>
      Promise.resolve(page.on("console", (message) => {
        if (message.type() === "warning" && !/GL/.test(message.text())) {
          warnings.push(message.text());
        }
      })),
  });
  await tab.page.getByRole("heading", { name: "Deep Cave" }).waitFor();
  await tab.page.getByRole("button", { name: "Play" }).click();
  await tab.page.getByText("0 of 5 braziers lit").waitFor();
  return { ...tab, warnings };
}

/** Plays the built site from a sub-folder of a host: a brazier, the pause menu and a setting. */
async function playBuilt(browser: Browser, dist: string): Promise<void> {
  await using host = serveFiles(under("games/cave/", readFolder(dist)));
  for (const [path, bytes] of host.files) assertNotMatch(decode(bytes), /dev-faults/, path);
  await using tab = await openGame(browser, `${host.url}games/cave/`);
  const { page } = tab;
  const [dark] = (await screenshot(page)).mean();
  await page.keyboard.down("KeyD");
  await page.getByText("1 of 5 braziers lit").waitFor();
  await page.keyboard.up("KeyD");
  await until(async () => (await screenshot(page)).mean()[0] > dark + 5, "the brazier's light");

  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("slider", { name: "Music" }).fill("0.25");
  await page.reload();
  await page.getByRole("button", { name: "Settings" }).click();
  assertEquals(await page.getByRole("slider", { name: "Music" }).inputValue(), "0.25");
  assertEquals([tab.errors, tab.warnings], [[], []]);
}

function addVeil(folder: TempFolder): void {
  const main = "deep-cave/src/main.ts";
  folder.save(SHADER, VEIL);
  folder.save(main, folder.read(main).replace("new App()", "const app = $&") + WITH_VEIL);
}

/** Edits the level and a shader under a dev server, and sees each change with no reload. */
async function editWhilePlaying(browser: Browser, url: string, folder: TempFolder): Promise<void> {
  await using tab = await openGame(browser, url);
  const { page } = tab, overlay = page.locator("#dev-faults"), level = folder.read(LEVEL);
  const blueness = async () => (([red, , blue]) => blue - red)((await screenshot(page)).mean());
  let reloads = 0;
  page.on("load", () => reloads++);

  const before = await blueness();
  folder.save(
    LEVEL,
    level.replace("Cold Crypt", "Blue Hall").replace("...@", "B..@").replace("#4a5280", "#2040ff"),
  );
  await page.getByText("The Blue Hall").waitFor();
  await page.getByText("of 6 braziers lit").waitFor();
  await until(async () => await blueness() > before + 15, "blue light");

  folder.save(LEVEL, level.replace("..@..", "..@?."));
  assertMatch(await overlay.innerText(), /crypt\.level\.jsonc:13:5\s+map\[5\]: "\?" is no tile/);
  assertEquals(await page.getByText("The Blue Hall").count(), 1);
  folder.save(LEVEL, level);
  await overlay.waitFor({ state: "detached" });

  const green = "surface.albedo = vec3(0, 1, 0); surface.emission = 1.0;";
  folder.save(SHADER, VEIL.replace("surface.alpha = 0.0;", green));
  await until(async () => (await screenshot(page)).mean()[1] > 150, "a green veil");
  assertEquals([reloads, tab.errors, tab.warnings.length], [0, [], 1]);
}

function assertNoTie(game: string): void {
  const files = readFolder(game);
  assertGreater(files.size, 100);
  for (const [path, bytes] of files) assert(!decode(bytes).includes(PROJECT_ROOT), path);
}

Deno.test("a new game is tested, built, played and edited with Deno, outside the checkout", async () => {
  using folder = new TempFolder();
  const game = folder.at("deep-cave");
  await run(PROJECT_ROOT, DENO, "task", "new", game);
  assertNoTie(game);
  assertMatch(folder.read("deep-cave/.github/workflows/release.yml"), /deno task build/);
  assertMatch(await run(game, DENO, "task", "test"), /1 passed/);
  assertMatch(await run(game, DENO, "task", "build"), /out\/deep-cave-web\.zip/);

  await using browser = await launchBrowser();
  await playBuilt(browser, `${game}/dist`);
  addVeil(folder);
  await using server = await startDevProcess(game, DENO, "task", "dev", "--port", "0");
  await editWhilePlaying(browser, server.url, folder);
});

Deno.test({
  name: "the installed package writes a game that is tested, built, played and edited with Vite",
  ignore: !findOnPath("npm") || !findOnPath("node"),
  async fn() {
    using folder = new TempFolder();
    using installed = new TempFolder();
    const game = folder.at("deep-cave"), [npm] = NPM_INSTALL;
    await run(PROJECT_ROOT, DENO, "task", "pack", "--out", installed.path);
    installed.save("package.json", "{}");
    await run(installed.path, ...NPM_INSTALL, `./ghostlight-engine-${config.version}.tgz`);
    await run(installed.path, npm, "exec", "--no", "--", "ghostlight", "new", game, "--vite");
    assertNoTie(game);
    await run(game, ...NPM_INSTALL);
    assertMatch(await run(game, npm, "test"), /pass 1/);
    await run(game, npm, "run", "build");

    await using browser = await launchBrowser();
    await playBuilt(browser, `${game}/dist`);
    addVeil(folder);
    const vite = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"];
    await using server = await startDevProcess(game, "node", ...vite);
    await editWhilePlaying(browser, server.url, folder);
  },
});
