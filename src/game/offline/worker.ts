// The service worker. A page names every file it needs by hash, so versions cannot mix; the worker's
// job is to hold one whole release. It never skips waiting: while a tab of an older release is open,
// that release's cache stays, with the chunks the tab has yet to import.
import type { Release } from "./release.ts";

// TypeScript's DOM and worker libraries cannot be loaded together, so this is the part we use.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};
declare const RELEASE: Release;

const { scope } = self.registration;
/** Other games share the origin on Pages and itch.io, so caches are named by folder. */
const CACHE_PREFIX = `ghostlight ${scope} `;
const cacheName = CACHE_PREFIX + RELEASE.version;
const PAGE_URL = `${scope}index.html`;
const PAGE_TIMEOUT_MS = 3000;

self.addEventListener("install", (event) => event.waitUntil(storeRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderReleases()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.method !== "GET" || !address.startsWith(scope)) return;
  const isPage = address === scope || address === PAGE_URL;
  event.respondWith(isPage ? newestPage(request) : storedFile(request));
});

/** All or nothing: a half-uploaded site fails the installation and the last release stays. */
async function storeRelease(): Promise<void> {
  // Hosts add their own tags to the page, so it is checked by its stamp and not by hash.
  const page = await (await fetch(PAGE_URL, { cache: "no-cache" })).text();
  if (!page.includes(RELEASE.version)) throw new Error("index.html is from another release.");
  const cache = await caches.open(cacheName);
  const missing: Request[] = [], earlier = await releaseCaches();
  for (const [url, integrity] of RELEASE.files) {
    // File names include a hash of the content, so an earlier release's cached copy can be reused.
    const copies = await Promise.all(earlier.map((cacheName) => caches.match(url, { cacheName })));
    const copy = copies.find(Boolean);
    if (copy) await cache.put(url, copy);
    else missing.push(new Request(url, { integrity }));
  }
  await cache.addAll(missing);
  const headers = { "content-type": "text/html; charset=utf-8" };
  await cache.put(PAGE_URL, new Response(page, { headers }));
}

async function dropOlderReleases(): Promise<void> {
  // Names come oldest first. Any after ours belongs to a release that is installing now.
  const names = await releaseCaches();
  for (const name of names.slice(0, Math.max(0, names.indexOf(cacheName)))) {
    await caches.delete(name);
  }
}

async function releaseCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

/**
 * Fetches the page from the host, so that one reload updates it, or from the cache if that is slow.
 */
async function newestPage(request: Request): Promise<Response> {
  const online = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_TIMEOUT_MS));
  const page = await Promise.race([online, late]).catch(() => undefined);
  if (page && page.status < 400) return page;
  return await caches.match(PAGE_URL, { cacheName }) ?? online;
}

async function storedFile(request: Request): Promise<Response> {
  return await caches.match(request, { ignoreSearch: true, ignoreVary: true }) ?? fetch(request);
}
