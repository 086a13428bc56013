import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { buildRelease } from "../build/release.ts";
import { GHOSTLIGHT } from "../ghostlight/game.ts";
import { bundleOptions, bundleTags, toBundle } from "../site/bundle.ts";
import { encode, type Files, readFolder, under, withManifest } from "../site/files.ts";
import { GAME_SOURCES } from "../site/project.ts";
import { respond } from "../site/respond.ts";
import { RELEASE_SETTING } from "../test/suites.ts";

/** A plain file server on a free loopback port. Disposing of it stops it. */
export interface Host extends AsyncDisposable {
  /** Ends in a slash, so a query can be appended. */
  url: string;
  /** What is served. Changes show at once. */
  files: Files;
}

export function serveFiles(files: Files): Host {
  const stop = new AbortController();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, signal: stop.signal, onListen() {} },
    (request) => respond(request, files),
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    files,
    async [Symbol.asyncDispose]() {
      stop.abort();
      await server.finished;
    },
  };
}

let built: Promise<Files> | undefined;

/** A copy of the release site, built at most once. */
export async function releaseFiles(): Promise<Files> {
  const folder = Deno.env.get(RELEASE_SETTING);
  if (folder) return readFolder(folder);
  built ??= buildRelease(GHOSTLIGHT).then((site) => site.files);
  return new Map(await built);
}

export async function serveRelease(): Promise<Host> {
  return serveFiles(await releaseFiles());
}

/** Bundles any module into a page with a full-window `#stage` canvas, `#ui` and the game's assets. */
export async function serveModule(module: URL | string): Promise<Host> {
  const entry = module instanceof URL ? fileURLToPath(module) : module;
  const bundle = toBundle(entry, await build(bundleOptions(entry)));
  const page = `<!DOCTYPE html><html lang="en" data-assets="assets/"><meta charset="utf-8">
    <title>Test page</title><link rel="icon" href="data:,">
    <style>body { margin: 0; background: #000 }
      #stage { position: fixed; inset: 0; width: 100%; height: 100% }</style>
    ${bundleTags(bundle).join("")}<canvas id="stage"></canvas><div id="ui"></div>`;
  const assets = under("assets/", withManifest(readFolder(GAME_SOURCES.assets)));
  return serveFiles(new Map([...bundle.files, ...assets, ["index.html", encode(page)]]));
}
