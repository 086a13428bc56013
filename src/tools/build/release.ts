import { createHash } from "node:crypto";
import { extname, join } from "node:path";
import type { Release } from "../../game/offline/release.ts";
import { type Bundle, bundleTags } from "../site/bundle.ts";
import { decode, encode, type Files, fingerprint, readFolder } from "../site/files.ts";
import { indexPage, publicFiles } from "../site/page.ts";
import { GAME_SOURCES, PROJECT_ROOT, type Sources } from "../site/project.ts";
import { hashedAssets } from "./hashed_assets.ts";
import { licenceText } from "./licences.ts";
import { releaseBundle } from "./release_bundle.ts";

/** The static site. Every file a page loads has a hashed name, but for index.html and sw.js. */
export interface Site {
  files: Files;
  game: Bundle;
}

/** The environment variable through which `deno task test` shares its one release build. */
export const RELEASE_SETTING = "GHOSTLIGHT_RELEASE";

const OFFLINE_SOURCES = join(PROJECT_ROOT, "src/game/offline");

/**
 * Builds the static site.
 *
 * @param sources Where the game is.
 * @param address Where the site is published, from `publicAddress`. Shared links start with it.
 */
export async function buildRelease(
  sources: Sources = GAME_SOURCES,
  address?: string,
): Promise<Site> {
  const game = await releaseBundle(sources.entry);
  const registration = await releaseBundle(join(OFFLINE_SOURCES, "register.ts"));
  const assets = hashedAssets(readFolder(sources.assets));
  const files: Files = new Map([...game.files, ...registration.files, ...assets.files]);

  const link = addPublicFiles(files);
  const canonical = address ? [`<link rel="canonical" href="${address}">`] : [];
  const page = link(indexPage([...canonical, ...bundleTags(game), ...bundleTags(registration)]));
  const version = fingerprint([...files, ["index.html", encode(page)]]);
  files.set("sw.js", await serviceWorker(version, files));
  const stamp = `data-assets="${assets.manifest}" data-release="${version}"`;
  files.set("index.html", encode(page.replace('data-assets="assets/"', stamp)));
  files.set("licences.txt", encode(licenceText(game.inputs)));
  return { files, game };
}

/** Adds the public files under hashed names. Returns what rewrites references to them. */
function addPublicFiles(files: Files): (text: string) => string {
  const hashedNames = new Map<string, string>();
  const link = (text: string): string =>
    text.replace(/"([^"]*)"/g, (_, name: string) => `"${hashedNames.get(name) ?? name}"`);
  const add = (path: string, bytes: Uint8Array): void => {
    const extension = extname(path);
    const stem = path.slice(0, path.length - extension.length);
    const name = `${stem}-${fingerprint([[path, bytes]])}${extension}`;
    hashedNames.set(path, name);
    files.set(name, bytes);
  };
  // The manifest names the icons, so it goes last.
  const { manifests = [], icons = [] } = Object.groupBy(
    publicFiles(),
    ([path]) => path.endsWith(".webmanifest") ? "manifests" : "icons",
  );
  for (const [path, bytes] of icons) add(path, bytes);
  for (const [path, bytes] of manifests) add(path, encode(link(decode(bytes))));
  return link;
}

async function serviceWorker(version: string, files: Files): Promise<Uint8Array> {
  const release: Release = { version, files: [] };
  for (const [path, bytes] of files) {
    const url = path.split("/").map(encodeURIComponent).join("/");
    release.files.push([url, `sha256-${createHash("sha256").update(bytes).digest("base64")}`]);
  }
  const worker = await releaseBundle(join(OFFLINE_SOURCES, "worker.ts"), {
    RELEASE: JSON.stringify(release),
  });
  return encode(decode(worker.files.get(worker.script)));
}
