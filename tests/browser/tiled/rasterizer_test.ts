import { assert, assertEquals, assertGreater } from "@std/assert";
import { decode as decodePng } from "fast-png";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { launchBrowser, openTab, Picture, serveModule } from "../../../src/tools/browser/mod.ts";
import { decode, type Files, readFolder } from "../../../src/tools/site/files.ts";
import type { DrawMap } from "./scene.ts";

declare const drawMap: DrawMap;

const FIXTURES = fileURLToPath(new URL("../../fixtures/tiled/", import.meta.url));
/** Where Debian's `tiled` package puts its examples. */
const EXAMPLES = "/usr/share/doc/tiled/examples";
/** Out of 255. The picture is dithered, and blended in eight bits. */
const TOLERANCE = 3;

async function openMaps(files: Files) {
  const stack = new AsyncDisposableStack();
  const browser = stack.use(await launchBrowser());
  const host = stack.use(await serveModule(new URL("./scene.ts", import.meta.url)));
  for (const [path, bytes] of files) host.files.set(`assets/maps/${path}`, bytes);
  const tab = stack.use(await openTab(browser, host.url));
  const draw = async (path: string, seconds = 0) => {
    const png = await tab.page.evaluate(
      ([path, seconds]) => drawMap(path, seconds),
      [`maps/${path}`, seconds] as const,
    );
    assertEquals(tab.errors, []);
    return Picture.fromPng(Buffer.from(png, "base64"));
  };
  return { draw, [Symbol.asyncDispose]: () => stack.disposeAsync() };
}

/** What `composite.frag` makes of a colour under a white light of 1: it dims those above 197. */
function toneMapped(color: number[]): number[] {
  const peak = Math.max(0.6, (Math.max(...color) / 255) ** 2);
  return color.map((channel) => channel * Math.sqrt((peak - 0.36) / ((peak - 0.2) * peak)));
}

/** The percentage of pixels that match Tiled's picture, which is laid over the map's background. */
function match(ours: Picture, png: Uint8Array, map: Uint8Array): number {
  const { width, height, data, channels } = decodePng(png);
  // Tiled adds room on the right and below for layers with an offset.
  assert(width >= ours.width && height >= ours.height && channels === 4);
  const background = /backgroundcolor\W+#(\w{6})/.exec(decode(map))?.[1] ?? "000000";
  const beneath = [...Buffer.from(background, "hex")];
  let matching = 0;
  for (let pixel = 0; pixel < ours.width * ours.height; pixel++) {
    const at = (Math.floor(pixel / ours.width) * width + pixel % ours.width) * 4;
    const alpha = data[at + 3] / 255;
    const expected = toneMapped(
      beneath.map((under, i) => data[at + i] * alpha + under * (1 - alpha)),
    );
    if (expected.every((value, i) => Math.abs(value - ours.data[pixel * 4 + i]) <= TOLERANCE)) {
      matching++;
    }
  }
  return 100 * matching / (ours.width * ours.height);
}

Deno.test("flips, offsets, tints, objects, animation and chunks are drawn as Tiled draws them", async () => {
  const files = readFolder(FIXTURES);
  await using maps = await openMaps(files);
  const cases = [
    ["features.tmx", "features.expected.png", 0],
    ["features.tmj", "features.expected.png", 0],
    ["features.tmx", "features.later.png", 0.5],
    ["infinite.tmx", "infinite.expected.png", 0],
    ["infinite.tmj", "infinite.expected.png", 0],
  ] as const;
  for (const [map, picture, seconds] of cases) {
    assertEquals(
      match(await maps.draw(map, seconds), files.get(picture)!, files.get(map)!),
      100,
      map,
    );
  }
});

/**
 * Tiled's picture of a map. Tmxrasterizer 1.8 cannot follow templates, and outlines the shapes
 * that a game leaves unseen, so it is given a copy with templates filled in and without shapes.
 */
async function rasterize(map: string): Promise<Uint8Array> {
  const tiled = async (program: string, ...args: string[]) => {
    const env = { QT_QPA_PLATFORM: "offscreen" };
    const { success, stderr } = await new Deno.Command(program, { args, env }).output();
    assert(success, decode(stderr));
  };
  const copy = `${map}.copy.tmx`, picture = `${map}.png`;
  await tiled("tiled", "--export-map", "tmx", "--detach-templates", map, copy);
  const shapes = /<object (?![^>]*\bgid=)[^>]*?(\/>|>[^]*?<\/object>)/g;
  Deno.writeTextFileSync(copy, Deno.readTextFileSync(copy).replace(shapes, ""));
  await tiled("tmxrasterizer", "--no-smoothing", copy, picture);
  return Deno.readFileSync(picture);
}

Deno.test(
  "Tiled's own orthogonal examples match tmxrasterizer",
  { ignore: !existsSync(EXAMPLES) },
  async () => {
    const files: Files = new Map([...readFolder(EXAMPLES)].map(([path, bytes]) => [
      path.replace(/\.gz$/, "").replace(/\.json$/, ".tmj"),
      path.endsWith(".gz") ? new Uint8Array(gunzipSync(bytes)) : bytes,
    ]));
    await using cleanup = new AsyncDisposableStack();
    const folder = cleanup.adopt(
      await Deno.makeTempDir(),
      (path) => Deno.remove(path, { recursive: true }),
    );
    for (const [path, bytes] of files) {
      Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
      Deno.writeFileSync(join(folder, path), bytes);
    }
    const orthogonal = [...files]
      .filter(([path, bytes]) =>
        /\.tm[xj]$/.test(path) && /orientation\W+orthogonal/.test(decode(bytes))
      );
    assertGreater(orthogonal.length, 10);
    await using maps = await openMaps(files);
    for (const [path, bytes] of orthogonal) {
      const share = match(await maps.draw(path), await rasterize(join(folder, path)), bytes);
      console.log(`${share.toFixed(3)}% ${path}`);
      assertGreater(share, 99.5, path);
    }
  },
);
