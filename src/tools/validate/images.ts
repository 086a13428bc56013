import { decode } from "fast-png";
import { AssetError, type AssetLoader, decodeText } from "../../engine/assets/mod.ts";
import { placeAt } from "../../engine/assets/text/locate.ts";
import type { Texels } from "../../engine/models/texture.ts";
import type { ImageSettings } from "../../engine/render/image/loader.ts";
import { MAX_IMAGE_PIXELS, SpriteImage } from "../../engine/render/image/sprite_image.ts";

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const PNG_HEADER_BYTES = 24;
const SKIPPED = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>/.source;
const TAG = /<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/.source;
const MARKUP = new RegExp(`${SKIPPED}|${TAG}|<|&(?!#?\\w+;)`, "g");
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/**
 * Stands in for the game's image loader, which needs a browser to draw SVG. It checks the file and
 * gives a blank image of the right size.
 */
export const imageChecker: AssetLoader<SpriteImage, ImageSettings> = {
  type: SpriteImage,
  extensions: ["svg", "png"],
  async load(bytes, { path, settings, read }) {
    const size = await sizeOf(path, bytes);
    for (const map of [settings.normal, settings.emission]) {
      if (map !== undefined) await sizeOf(map, await read(map));
    }
    return new SpriteImage({ ...size, pixelWidth: 1, pixelHeight: 1, albedo: new Uint8Array(4) });
  },
};

/** Deno decodes PNG and JPEG, but gives the pixels back only as a PNG. */
export async function decodeInDeno(bytes: Uint8Array<ArrayBuffer>): Promise<Texels> {
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
  const { width, height, channels, depth, data } = decode(
    await (await canvas.convertToBlob()).bytes(),
  );
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const read = (channel: number) => data[pixel * channels + channel] >> (depth - 8);
    for (let i = 0; i < 3; i++) rgba[pixel * 4 + i] = read(channels < 3 ? 0 : i);
    if (channels % 2 === 0) rgba[pixel * 4 + 3] = read(channels - 1);
  }
  return { width, height, rgba };
}

interface Size {
  readonly width: number;
  readonly height: number;
}

async function sizeOf(file: string, bytes: Uint8Array<ArrayBuffer>): Promise<Size> {
  if (/\.svg$/i.test(file)) return svgSize(file, decodeText(bytes));
  const fault = (cause: string) => new AssetError([{ file, cause }]);
  if (bytes.length < PNG_HEADER_BYTES || PNG_SIGNATURE.some((byte, i) => bytes[i] !== byte)) {
    throw fault("this is not a PNG file");
  }
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const width = header.getUint32(16), height = header.getUint32(20);
  if (Math.max(width, height) > MAX_IMAGE_PIXELS) {
    throw fault(`it is ${width}×${height} pixels; the limit is ${MAX_IMAGE_PIXELS} a side`);
  }
  await createImageBitmap(new Blob([bytes])).catch(() =>
    Promise.reject(fault("the PNG is damaged"))
  );
  return { width, height };
}

/** Finds the slips of editing SVG by hand: broken or unmatched tags, and a root with no size. */
function svgSize(file: string, text: string): Size {
  const fault = (offset: number, cause: string) =>
    new AssetError([{ file, ...placeAt(text, offset), cause }]);
  const open: RegExpExecArray[] = [];
  let root: Map<string, string> | undefined;
  for (const match of text.matchAll(MARKUP)) {
    const [whole, closes, name, written, isEmpty] = match;
    if (whole === "<") throw fault(match.index, "this tag is broken; check its quotes and its >");
    if (whole === "&") throw fault(match.index, "write & as &amp;");
    if (!name) continue;
    if (closes) {
      const expected = open.pop()?.[2];
      if (expected === name) continue;
      throw fault(
        match.index,
        `expected ${expected ? `</${expected}>` : "nothing"}, found </${name}>`,
      );
    }
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, key, a, b]) => [key, a ?? b] as const);
    const attributes = new Map(pairs);
    if (attributes.size < pairs.length) {
      throw fault(match.index, `<${name}> has an attribute twice`);
    }
    root ??= name === "svg" ? attributes : new Map();
    if (!isEmpty) open.push(match);
  }
  const unclosed = open.pop();
  if (unclosed) throw fault(unclosed.index, `<${unclosed[2]}> is never closed`);
  if (root?.get("xmlns") !== "http://www.w3.org/2000/svg") {
    throw fault(0, 'the root must be <svg xmlns="http://www.w3.org/2000/svg">');
  }
  const box = (root.get("viewBox") ?? "").trim().split(/[\s,]+/).slice(2);
  const [width, height] = ["width", "height"]
    .map((side, i) => Number(root.get(side)?.replace("px", "")) || Number(box[i]));
  if (width > 0 && height > 0) return { width, height };
  throw fault(0, "the <svg> needs a width and a height in world units, or a viewBox");
}
