import { assertEquals } from "@std/assert";
import {
  launchBrowser,
  openTab,
  type Page,
  serveFiles,
  until,
} from "../../../src/tools/browser/mod.ts";
import { buildRelease } from "../../../src/tools/build/release.ts";
import { GHOSTLIGHT } from "../../../src/tools/ghostlight/game.ts";
import type { Files } from "../../../src/tools/site/files.ts";
import { TempFolder } from "../../support/temp_folder.ts";

/** A site that, when clicked, shows which version its entry, a lazy chunk and an asset are from. */
async function release(version: string): Promise<Files> {
  using project = new TempFolder();
  project.save("assets/version.txt", version);
  project.save("assets/unchanged.txt", "the same in every release");
  project.save("lazy.ts", `export default "${version}";`);
  project.save(
    "main.ts",
    `import { httpSource } from "@ghostlight/engine";
    onclick = async () => {
      const asset = await fetch(await httpSource(document.documentElement.dataset.assets).url("version.txt"));
      document.title = ["${version}", (await import("./lazy.ts")).default, await asset.text()];
    };`,
  );
  const sources = { ...GHOSTLIGHT, entry: project.at("main.ts"), assets: project.at("assets") };
  return (await buildRelease(sources)).files;
}

async function versions(page: Page): Promise<string> {
  await page.mouse.click(5, 5);
  return await until(async () => (await page.title()).match(/^\w+,.*/)?.[0], "the versions");
}

/** Has the browser look for a new worker, and gives the state in which that worker ends up. */
function installUpdate(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") await new Promise((done) => worker.onstatechange = done);
    return worker?.state ?? "redundant";
  });
}

Deno.test("the service worker updates cleanly and never mixes two versions", async (t) => {
  const [one, two] = [await release("one"), await release("two")];
  await using browser = await launchBrowser();
  await using host = serveFiles(new Map(one));
  const deploy = (files: Iterable<[string, Uint8Array]>): void => {
    host.files.clear();
    for (const [path, bytes] of files) host.files.set(path, bytes);
  };
  await using old = await openTab(browser, host.url, { serviceWorkers: "allow" });
  await old.page.evaluate(async () => void await navigator.serviceWorker.ready);
  await old.page.reload();
  const visit = async (): Promise<string> => {
    await using page = await old.page.context().newPage();
    await page.goto(host.url);
    return await versions(page);
  };

  await t.step("a half-uploaded release is not installed", async () => {
    const halves = [
      [...two].filter(([path]) => !path.startsWith("lazy")),
      [...two, ...one, ...[...two].filter(([path]) => path === "sw.js")],
      [...two].map(([path, bytes]): [string, Uint8Array] => [
        path,
        path.endsWith("version.txt") ? bytes.toReversed() : bytes,
      ]),
    ];
    for (const half of halves) {
      deploy(half);
      assertEquals(await installUpdate(old.page), "redundant");
    }
    deploy([]);
    assertEquals(await visit(), "one,one,one");
  });

  await t.step("a new visit gets the new release, and an open tab keeps the old", async () => {
    // The file that both releases share is withheld: it must not be fetched again.
    deploy([...two].filter(([path]) => !path.endsWith("unchanged.txt")));
    assertEquals(await installUpdate(old.page), "installed");
    assertEquals(await visit(), "two,two,two");
    assertEquals(await versions(old.page), "one,one,one");
  });

  await t.step("once the old tab is gone, only the new release is kept", async () => {
    await using outside = await old.page.context().newPage();
    // A page that bypasses the worker can watch it without keeping the old one in use.
    const devtools = await outside.context().newCDPSession(outside);
    await devtools.send("Network.enable");
    await devtools.send("Network.setBypassServiceWorker", { bypass: true });
    await outside.goto(host.url);
    await old.page.close();
    const cacheCount = (): Promise<number> =>
      outside.evaluate(async () => (await caches.keys()).length);
    await until(async () => await cacheCount() === 1, "the old cache to go");
    deploy([]);
    assertEquals(await visit(), "two,two,two");
  });
});
