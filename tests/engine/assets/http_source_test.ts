import { assertEquals, assertLess, assertRejects } from "@std/assert";
import { stub } from "@std/testing/mock";
import { httpSource, readLimited } from "../../../src/engine/assets/mod.ts";
import { faultsFrom, library, Note } from "./notes.ts";

function host(answer: (url: string, init: RequestInit) => Response, stallSeconds?: number) {
  const fetch = async (url: string, init: RequestInit) => answer(url, await init);
  return library({}, httpSource("site/assets", { fetch, stallSeconds }));
}

Deno.test("a folder on a static host is listed by its manifest", async () => {
  const site: Record<string, string> = {
    "site/assets/manifest.json": `{ "version": 1, "files": ["n/50% ü?.txt"] }`,
    "site/assets/n/50%25%20%C3%BC%3F.txt": "odd name",
  };
  const assets = host((url) => new Response(site[url]));
  const folder = await assets.ready(assets.loadFolder("n", Note));
  assertEquals(folder.get("n/50% ü?.txt")?.value, "odd name");
});

Deno.test("a built site's files are found by their hashes, once its manifest has come", async () => {
  const site: Record<string, string> = { "site/12/a%20b.txt": "found" }, asked: string[] = [];
  const source = httpSource("site/ff/manifest.json", {
    fetch(url) {
      asked.push(url);
      return Promise.resolve(new Response(site[url], { status: url in site ? 200 : 500 }));
    },
  });
  await assertRejects(() => source.read("a b.txt"), Error, "the host answered 500");
  site["site/ff/manifest.json"] = `{"version":1,"files":["a b.txt"],"hashes":{"a b.txt":"12"}}`;
  assertEquals(new TextDecoder().decode(await source.read("a b.txt")), "found");
  await assertRejects(() => source.read("toString"), Error, "no such file");
  assertEquals([await source.list(), asked.length], [["a b.txt"], 3]);
});

const html = { headers: { "content-type": "text/html" } };
const PAGE = "no such file: the host answered with a web page instead";
const BAD_ANSWERS: Record<string, [() => Response, string]> = {
  "403": [() => new Response("no", { status: 403 }), "no such file: the host answered 403"],
  "404": [() => new Response("no", { status: 404 }), "no such file: the host answered 404"],
  "500": [() => new Response(null, { status: 500 }), "the host answered 500"],
  "200 and a page": [() => new Response("\n<!DOCTYPE html><p>Home"), PAGE],
  "200 and a page with a comment first": [() => new Response("<!-- x --><html>", html), PAGE],
  "nothing": [() => {
    throw new TypeError("Failed to fetch");
  }, "the download failed (Failed to fetch)"],
};
for (const [name, [answer, cause]] of Object.entries(BAD_ANSWERS)) {
  Deno.test(`a host that answers ${name} gives a fault naming the file`, async () => {
    const assets = host(answer);
    assertEquals(await faultsFrom(() => assets.ready(assets.load(Note, "a.txt"))), [
      `a.txt: ${cause}`,
    ]);
    assertEquals(await faultsFrom(() => assets.ready(assets.loadFolder("n"))), [
      `manifest.json: ${cause}`,
    ]);
  });
}

Deno.test("a good file that the host merely labels as HTML is read", async () => {
  const assets = host(() => new Response("<svg></svg>", html));
  assertEquals(await assets.ready(assets.load(Note, "a.txt")), "<svg></svg>");
});

Deno.test("a download that stops halfway fails", async () => {
  const assets = host((_, { signal }) =>
    new Response(
      new ReadableStream({
        start(body) {
          body.enqueue(new Uint8Array(1));
          signal?.addEventListener("abort", () => body.error(signal.reason));
        },
      }),
    ), 0.01);
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Note, "a.txt"))), [
    "a.txt: the download stalled for 0.01 s",
  ]);
});

Deno.test("an endless stream is dropped as soon as it passes its limit", async () => {
  let pulls = 0;
  const endless = new ReadableStream({
    pull: (body) => body.enqueue(new Uint8Array(100 + pulls++)),
  });
  await assertRejects(() => readLimited(endless, 1000), Error, "limit of 1000 bytes");
  assertLess(pulls, 15);
  const chunks = new Blob([Uint8Array.of(1, 2), Uint8Array.of(3)]).stream();
  assertEquals(await readLimited(chunks, 3), Uint8Array.of(1, 2, 3));
});

Deno.test("an edited file and a new one are seen through a browser's cache", async () => {
  const site = new Map([["a.txt", "old"], ["manifest.json", `{"version":1,"files":["a.txt"]}`]]);
  const cached = new Map<string, string | undefined>();
  const assets = host((url, { cache }) => {
    const asksHost = ["no-cache", "no-store", "reload"].includes(cache!) || !cached.has(url);
    if (asksHost) cached.set(url, site.get(url.replace("site/assets/", "")));
    return new Response(cached.get(url));
  });
  const folder = assets.loadFolder("", Note);
  await assets.ready(folder);
  site.set("a.txt", "new").set("b.txt", "b").set(
    "manifest.json",
    `{"version":1,"files":["a.txt","b.txt"]}`,
  );
  await assets.reload("a.txt", "b.txt");
  assertEquals([...(await assets.ready(folder)).values()].map(({ value }) => value), ["new", "b"]);
});

Deno.test("a download has twenty seconds for each chunk, and leaves no timer behind", async () => {
  const running = new Set<number>(), delays: unknown[] = [];
  const start = (_: unknown, delay?: number) => (running.add(delays.push(delay)), delays.length);
  using _set = stub(globalThis, "setTimeout", start as never);
  using _clear = stub(globalThis, "clearTimeout", (id) => void running.delete(id as number));
  const body = new ReadableStream({
    start(body) {
      for (const chunk of [[1, 2], [3]]) body.enqueue(Uint8Array.from(chunk));
      body.close();
    },
  });
  const source = httpSource("", { fetch: () => Promise.resolve(new Response(body)) });
  assertEquals(await source.read("a"), Uint8Array.of(1, 2, 3));
  assertEquals([delays, running.size], [[20_000, 20_000, 20_000], 0]);
});

Deno.test("a web page is welcome as an .html file, and markup that is not labelled HTML as any", async () => {
  const cases: [string, string, ResponseInit][] = [
    ["a.html", "<html>", html],
    ["a.tmx", "<map>", { headers: { "content-type": "text/xml" } }],
    ["a.txt", "plain", html],
  ];
  for (const [path, text, init] of cases) {
    const source = httpSource("", { fetch: () => Promise.resolve(new Response(text, init)) });
    assertEquals(new TextDecoder().decode(await source.read(path)), text);
  }
});

Deno.test("a manifest may be written by hand, and a wrong one is explained", async () => {
  const listing = (text: string) => host(() => new Response(text)).list("");
  assertEquals(await listing(`{ "version": 1, "files": ["a"], } // mine`), ["a"]);
  await assertRejects(
    () => listing(`{"version":2,"files":[]}`),
    Error,
    "manifest.json:1:12: version",
  );
  await assertRejects(() => listing(`{"version":1,"files":["a",2]}`), Error, "files[1]");
});

Deno.test("only the default folder follows the page to where a build has moved it", async () => {
  const document = { documentElement: { dataset: { assets: "moved/" } } };
  Object.assign(globalThis, { document });
  const sources = ["assets/", "./assets", "art/"].map((root) => httpSource(root));
  Reflect.deleteProperty(globalThis, "document");
  assertEquals(await Promise.all(sources.map(({ url }) => url("a"))), [
    "moved/a",
    "moved/a",
    "art/a",
  ]);
});

Deno.test("a limit is told in megabytes from one megabyte up", async () => {
  const limit = 2 ** 20, tooLong = new Blob([new Uint8Array(limit + 1)]).stream();
  await assertRejects(() => readLimited(tooLong, limit), Error, "limit of 1 MB");
});
