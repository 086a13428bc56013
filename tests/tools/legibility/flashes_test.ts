import { assertAlmostEquals, assertEquals, assertGreater } from "@std/assert";
import { FlashMeter, MOST_FLASHING_PIXELS } from "../../../src/tools/legibility/readers/flashes.ts";
import { Canvas, type Shade } from "./canvas.ts";

const [WIDTH, HEIGHT, RATE] = [480, 258, 24];

function film(paint: (canvas: Canvas, frame: number) => void): FlashMeter {
  const meter = new FlashMeter(WIDTH, HEIGHT, RATE);
  for (let frame = 0; frame < 1.5 * RATE; frame++) {
    const canvas = new Canvas(WIDTH, HEIGHT, 0);
    paint(canvas, frame);
    meter.add(canvas);
  }
  return meter;
}

function strobe(hertz: number, shade: Shade, side = 180): FlashMeter {
  const isOn = (frame: number) => frame * hertz % RATE >= RATE / 2;
  return film((canvas, frame) => isOn(frame) && canvas.fill(0, 0, side, side, shade));
}

Deno.test("three flashes a second are allowed, and four are counted at their full area", () => {
  assertEquals(strobe(3, 255).general.worst, 0);
  const { general, red } = strobe(4, 255);
  assertEquals([general.worst, red.worst], [180 * 180, 0]);
  assertAlmostEquals(MOST_FLASHING_PIXELS, 21_800, 50);
});

Deno.test("a change counts from a tenth of full luminance", () => {
  assertEquals([88, 90].map((grey) => strobe(6, grey, 30).general.worst), [0, 900]);
});

Deno.test("a saturated red counts although it is too dim for a general flash", () => {
  const { general, red } = strobe(6, [140, 0, 0], 30);
  assertEquals([general.worst, red.worst], [0, 900]);
  assertEquals(strobe(6, [140, 80, 0], 30).red.worst, 0);
});

Deno.test("areas add up only within one field of view", () => {
  const pair = (x: number) =>
    film((canvas, frame) =>
      frame % 4 < 2 && canvas.fill(0, 0, 60, 60, 255).fill(x, 0, 60, 60, 255)
    );
  assertEquals([pair(240).general.worst, pair(420).general.worst], [7200, 3600]);
});

Deno.test("scrolling stripes count, although they do not flash in step", () => {
  const { general } = film((canvas, frame) => {
    for (let x = frame * 6 % 30; x + 6 <= WIDTH; x += 30) canvas.fill(x, 0, 6, HEIGHT, 255);
  });
  assertGreater(general.worst, 3 * MOST_FLASHING_PIXELS);
});
