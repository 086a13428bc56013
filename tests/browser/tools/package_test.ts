import { assertEquals, assertGreater, assertStringIncludes } from "@std/assert";
import { build } from "esbuild";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../../../deno.json" with { type: "json" };
import {
  type Browser,
  findOnPath,
  launchBrowser,
  openTab,
  screenshot,
  serveFiles,
  until,
} from "../../../src/tools/browser/mod.ts";
import { readFolder } from "../../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../../src/tools/site/project.ts";
import { NPM_INSTALL, run } from "../../support/run.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const PAGE = `<link rel="icon" href="data:,"><body style="margin: 0; background: black">
  <canvas style="width: 100vw; height: 100vh; display: block"></canvas>
  <script type="module" src="main.js"></script>`;
const MISUSE = `import { PointLight } from "@ghostlight/engine";
  // @ts-expect-error: a range is a number
  new PointLight({ range: "far" });`;

interface Installed {
  version: string;
  dependencies: Record<string, string>;
}

/** A repository with the working tree committed, so that changes not yet committed are tested. */
async function commitWorkingTree(folder: TempFolder): Promise<void> {
  const sources = ["deno.json", "package.json", ".gitignore", "mod.ts", "LICENSE"];
  for (const path of [...sources, "src", "shaders", "templates"]) {
    cpSync(join(PROJECT_ROOT, path), folder.at(path), { recursive: true });
  }
  const settings = ["user.name=Test", "user.email=test@localhost", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Test"]]) {
    await run(folder.path, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  }
}

/** Follows the manual in an empty folder: install, type-check, bundle, open. */
async function drawFirstExample(browser: Browser, engine: string): Promise<Installed> {
  using game = new TempFolder();
  game.save("package.json", '{ "type": "module" }');
  await run(game.path, ...NPM_INSTALL, engine);
  await run(game.path, NPM_INSTALL[0], "exec", "--no", "--", "ghostlight", "new", "fresh");
  assertStringIncludes(game.read("fresh/vendor/ghostlight/mod.js"), "defaultPlugins");
  game.save("main.ts", Deno.readTextFileSync(join(PROJECT_ROOT, "examples/lit_sprite.ts")));
  // The second file is a check on the first: without declarations, everything would be `any`.
  game.save("misuse.ts", MISUSE);
  game.save("deno.json", '{ "compilerOptions": { "lib": ["dom", "esnext"] } }');
  await run(game.path, Deno.execPath(), "check", "main.ts", "misuse.ts");

  const entryPoints = ["main.ts"], absWorkingDir = game.path, outdir = "site";
  await build({ entryPoints, absWorkingDir, outdir, bundle: true, splitting: true, format: "esm" });
  game.save("site/index.html", PAGE);
  await using host = serveFiles(readFolder(game.at("site")));
  await using tab = await openTab(browser, host.url, { viewport: { width: 480, height: 320 } });
  const picture = await until(async () => {
    const shot = await screenshot(tab.page);
    return shot.at(240, 160)[0] > 100 || tab.errors.length > 0 ? shot : undefined;
  }, "the lamp");
  assertEquals(tab.errors, []);

  // The sprite is 240×160 on screen, and the lamp swings along its middle.
  const [middle, corner, outside] = [[240, 160], [125, 85], [240, 70]]
    .map(([x, y]) => picture.at(x, y)[0]);
  assertGreater(middle, corner + 20, "the light falls off across the sprite");
  assertGreater(middle, outside + 60, "the sprite stands out from the ground");
  return JSON.parse(game.read("node_modules/@ghostlight/engine/package.json"));
}

Deno.test({
  name: "the first example draws a lit sprite from the tarball and from a clone alike",
  ignore: !findOnPath("npm") || !findOnPath("git"),
  async fn() {
    using packed = new TempFolder();
    using clone = new TempFolder();
    await using browser = await launchBrowser();
    await run(PROJECT_ROOT, Deno.execPath(), "task", "pack", "--out", packed.path);
    await commitWorkingTree(clone);
    const [fromTarball, fromClone] = await Promise.all([
      drawFirstExample(browser, packed.at(`ghostlight-engine-${config.version}.tgz`)),
      drawFirstExample(browser, `git+${pathToFileURL(clone.path)}`),
    ]);
    assertEquals(fromClone.version, fromTarball.version);
    const pinned = Object.entries(fromClone.dependencies).map(([name, at]) => [name, `^${at}`]);
    assertEquals(Object.fromEntries(pinned), fromTarball.dependencies, "package.json is behind");
  },
});
