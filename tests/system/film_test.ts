import { assert, assertEquals } from "@std/assert";
import sharp from "sharp";
import { Picture } from "../../src/tools/browser/picture.ts";
import { encodeAnimation } from "../../src/tools/film/encode.ts";

const SIDE = 64;

/** Grey, with a white dot that hops between opposite corners so that no frame is left out. */
function frame(index: number): Uint8Array {
  const data = new Uint8Array(SIDE * SIDE * 4).map((_, i) => i % 4 === 3 ? 255 : 60 + index);
  const dot = index % 2 === 0 ? 0 : data.length - 4;
  return new Picture(SIDE, SIDE, data.fill(255, dot, dot + 4)).toPng();
}

Deno.test("an animation loops at its frame rate, and keeps up with a slow fade", async () => {
  const webp = await encodeAnimation(Array.from({ length: 40 }, (_, i) => frame(i)), SIDE, 67);
  const { pages, loop, delay } = await sharp(webp, { animated: true }).metadata();
  assertEquals([pages, loop, new Set(delay)], [40, 0, new Set([67])]);
  const last = Picture.fromPng(await sharp(webp, { page: 39 }).png().toBuffer());
  const [grey] = last.at(SIDE / 2, SIDE / 2);
  assert(Math.abs(grey - 99) <= 7, `the middle is ${grey}, and should have faded to 99`);
});
