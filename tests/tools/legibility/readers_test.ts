import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { readPlain } from "../../../src/tools/legibility/eyes/plain_reader.ts";
import { type Grid, Sight } from "../../../src/tools/legibility/eyes/sight.ts";
import { type Legend, SignalReader } from "../../../src/tools/legibility/eyes/signal_reader.ts";
import { cutOut, Template } from "../../../src/tools/legibility/eyes/template.ts";
import { contrast, simulate, VISIONS } from "../../../src/tools/legibility/eyes/vision.ts";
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

const LEGEND: Legend = {
  emblems: new Map([["ice", learn(CROSS)], ["fire", learn(BLOCK)]]),
  badges: new Map(),
  heart: learn(HOOP),
  selection: learn(BAR),
};

function read(canvas: Canvas) {
  return new SignalReader(new Sight(canvas), LEGEND).read(GRID);
}

/** An outlined attack on the 3×3 tiles from [1, 1], with no emblem on its middle tile. */
function attackWithAGap(): Canvas {
  const canvas = blank(90);
  [5, 220, 5, 90].forEach((shade, inset) =>
    canvas.fill(40 + inset, 40 + inset, 60 - 2 * inset, 60 - 2 * inset, shade)
  );
  for (const tile of [7, 8, 9, 13, 15, 19, 20, 21]) {
    canvas.stamp(CROSS, ...centre(tile % 6, Math.floor(tile / 6)));
  }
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

Deno.test("signals are found and told apart on any ground, anywhere in their tile", () => {
  for (const ground of [0, 110, 255]) {
    const canvas = blank(ground).stamp(CROSS, 35, 25).stamp(BLOCK, ...centre(2, 1));
    const reading = read(canvas.stamp(HOOP, 100, 90).stamp(BAR, 60, 110));
    assertEquals(reading.danger, new Map([[0, "ice"], [8, "fire"]]));
    assertEquals(reading.dying.map(({ x, y }) => [x, y]), [[100.5, 90.5]]);
    assertEquals([reading.selected?.x, reading.selected?.y], [60.5, 110.5]);
    assertGreater(reading.contrast, 3);
  }
});

Deno.test("a glint of the right shape on textured ground is not a signal", () => {
  const canvas = blank(0);
  for (let y = 0; y < 140; y += 2) canvas.fill(0, y, 160, 1, 45);
  canvas.fill(28, 30, 5, 1, 220).fill(30, 28, 1, 5, 220);
  assertEquals(read(canvas).danger.size, 0);
});

Deno.test("a washed-out signal is read as under 3:1", () => {
  const reading = read(blank(110).stamp(CROSS, 30, 30, 155, 60));
  assertEquals(reading.danger.size, 1);
  assertLess(reading.contrast, 3);
});

Deno.test("a missing emblem is made good from the outline only where a marker explains it", () => {
  const bare = read(attackWithAGap());
  assertEquals([bare.danger.size, bare.danger.has(14), bare.edges.size], [8, false, 12]);
  const covered = read(attackWithAGap().stamp(HOOP, ...centre(2, 2)).stamp(HOOP, ...centre(4, 2)));
  assertEquals([covered.danger.size, covered.danger.has(14)], [9, true]);
});

Deno.test("the control's reader takes what has brightened, less its spill", () => {
  const calm = blank(60).fill(100, 80, 20, 20, 200);
  const lit = blank(60).fill(100, 80, 20, 20, 200).fill(20, 20, 80, 20, 70).fill(
    20,
    20,
    60,
    20,
    130,
  );
  const { danger, selected } = readPlain(new Sight(lit), new Sight(calm), GRID);
  assertEquals([[...danger.keys()], selected], [[0, 1, 2], { x: 110, y: 90 }]);
});
