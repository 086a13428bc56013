import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { DigitReader } from "../../../src/tools/legibility/readers/digits.ts";
import { readLight } from "../../../src/tools/legibility/readers/light_reader.ts";
import { type Grid, Sight } from "../../../src/tools/legibility/readers/sight.ts";
import { type Legend, SignalReader } from "../../../src/tools/legibility/readers/signal_reader.ts";
import { cutOut, Template } from "../../../src/tools/legibility/readers/template.ts";
import { contrast, simulate, VISIONS } from "../../../src/tools/legibility/readers/vision.ts";
import { Canvas } from "./canvas.ts";

const GRID: Grid = { left: 20, top: 20, tile: 20, columns: 6, rows: 5 };
const CROSS = ["  ###  ", "  #o#  ", "###o###", "#ooooo#", "###o###", "  #o#  ", "  ###  "];
const BLOCK = ["#######", "#ooooo#", "#ooooo#", "#ooooo#", "#ooooo#", "#ooooo#", "#######"];
const HOOP = ["#######", "#ooooo#", "#o###o#", "#o# #o#", "#o###o#", "#ooooo#", "#######"];
const BAR = ["###########", "#ooooooooo#", "###########"];

const blank = (ground: number) => new Canvas(160, 140, ground);
const centre = (column: number, row: number) => [30 + 20 * column, 30 + 20 * row] as const;

function learn(art: string[]): Template {
  const [onBlack, onWhite] = [0, 255].map((card) => new Sight(blank(card).stamp(art, 50, 50)));
  return new Template(cutOut(onBlack, onWhite), { x: 50, y: 50 }, 10);
}

const WEDGE = ["#######", "#ooooo#", "##ooo##", " ##o## ", "  ###  "];
const HERE = { x: 0, y: 0 };
const luminanceOf = (shade: number) => new Sight(new Canvas(1, 1, shade)).luminance[0];

/** A label's digit, as a bar whose length is the digit. */
const withDigit = (canvas: Canvas, x: number, y: number, place: number, digit: number) =>
  canvas.fill(x + 6, y - 3 + 4 * place, 12, 3, 5).fill(x + 7, y - 2 + 4 * place, digit, 1, 220);

function learnDigits(place: number): DigitReader {
  const ys = Array.from({ length: 10 }, (_, digit) => 10 + 12 * digit);
  const [onBlack, onWhite] = [0, 255].map((card) =>
    new Sight(ys.reduce((canvas, y, digit) => withDigit(canvas, 50, y, place, digit), blank(card)))
  );
  return new DigitReader(cutOut(onBlack, onWhite), ys.map((y) => y * 160 + 50), 4);
}

const LEGEND: Legend = {
  edge: { dark: luminanceOf(5), pale: luminanceOf(220) },
  emblems: new Map([["ice", learn(CROSS)], ["fire", learn(BLOCK)]]),
  digits: [learnDigits(0), learnDigits(1)],
  heart: { template: learn(HOOP), toHero: HERE },
  pointer: { template: learn(BAR), toHero: { x: 0, y: 10 } },
  warning: { template: learn(WEDGE), toHero: HERE },
};

function read(canvas: Canvas) {
  return new SignalReader(new Sight(canvas), LEGEND).read(GRID);
}

/** Outlines a block of tiles. */
function outlined(
  canvas: Canvas,
  column: number,
  row: number,
  across: number,
  down: number,
): Canvas {
  [5, 220].forEach((shade, inset) => {
    const [x, y, width, height] = [
      20 + 20 * column + inset,
      20 + 20 * row + inset,
      20 * across - 2 * inset,
      20 * down - 2 * inset,
    ];
    canvas.fill(x, y, width, 1, shade).fill(x, y + height - 1, width, 1, shade);
    canvas.fill(x, y, 1, height, shade).fill(x + width - 1, y, 1, height, shade);
  });
  return canvas;
}

Deno.test("every kind of eyes sees grey as grey, and a protanope sees red as dark", () => {
  for (const vision of VISIONS) {
    assertEquals([...simulate(new Canvas(1, 1, 128), vision).data], [128, 128, 128, 255]);
  }
  const red = new Canvas(1, 1, [255, 0, 0]);
  assertAlmostEquals(new Sight(red).luminance[0], 0.2126, 1e-4);
  assertAlmostEquals(new Sight(red, "protanopia").luminance[0], 0.114, 1e-3);
  assertAlmostEquals(contrast(0, 1), 21);
});

Deno.test("signals are found and told apart on any ground, and a label's time is read", () => {
  for (const ground of [0, 110, 255]) {
    const canvas = withDigit(
      withDigit(blank(ground).stamp(CROSS, 35, 35), 35, 35, 0, 2),
      35,
      35,
      1,
      7,
    );
    const { labels, dying, selected, isThreatened, contrast } = read(
      canvas.stamp(HOOP, 100, 90).stamp(BAR, 60, 100),
    );
    assertEquals(labels.map(({ type, seconds }) => [type, seconds]), [["ice", 2.7]]);
    assertEquals(dying.map(({ x, y }) => [x, y]), [[100.5, 90.5]]);
    assertEquals([selected?.x, selected?.y, isThreatened], [60.5, 110.5, false]);
    assertGreater(contrast, 3);
    assertEquals(read(blank(ground).stamp(WEDGE, 60, 60)).isThreatened, true);
  }
});

Deno.test("a glint of the right shape on textured ground is not a signal", () => {
  const canvas = blank(0);
  for (let y = 0; y < 140; y += 2) canvas.fill(0, y, 160, 1, 45);
  canvas.fill(28, 30, 5, 1, 220).fill(30, 28, 1, 5, 220);
  assertEquals(read(canvas).labels, []);
});

Deno.test("a washed-out signal is read as under 3:1", () => {
  const reading = read(blank(110).stamp(CROSS, ...centre(0, 0), 155, 60));
  assertEquals(reading.labels.length, 1);
  assertLess(reading.contrast, 3);
});

Deno.test("an outline is closed behind a figure, and two that overlap are both read whole", () => {
  const sorted = (canvas: Canvas) => [...read(canvas).danger].sort((a, b) => a - b);
  const block = [7, 8, 9, 13, 14, 15, 19, 20, 21];
  assertEquals(sorted(outlined(blank(90), 1, 1, 3, 3).fill(55, 30, 30, 25, 140)), block);
  assertEquals(
    sorted(outlined(outlined(blank(90), 1, 1, 3, 3), 3, 2, 2, 1)),
    [...block, 16].sort((a, b) => a - b),
  );
});

Deno.test("a thin bright ring is a place to get in, and a bright disc is not", () => {
  const painted = (from: number) => {
    const canvas = blank(40);
    for (let y = 0; y < 140; y++) {
      for (let x = 0; x < 160; x++) {
        const radius = Math.hypot(x - 70, y - 70);
        if (radius >= from && radius <= 31) canvas.fill(x, y, 1, 1, 200);
      }
    }
    return read(canvas).isInvited({ x: 70, y: 70 });
  };
  assertEquals([painted(29), painted(0)], [true, false]);
});

Deno.test("by light alone, the reader takes what has brightened, less its spill", () => {
  const lit = blank(60).fill(20, 20, 80, 20, 70).fill(20, 20, 60, 20, 130);
  assertEquals([...readLight(new Sight(lit), new Sight(blank(60)), GRID)], [0, 1, 2]);
});
