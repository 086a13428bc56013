import { assertEquals } from "@std/assert";
import {
  edgesOf,
  patchesOf,
  rectanglesOf,
} from "../../../src/game/presentation/scenery/terrain/shapes.ts";

const MAP = [
  "XXX..X",
  "XXX..X",
  "X...X.",
];
const marked = (x: number, y: number) => MAP[y]?.[x] === "X";

Deno.test("rectangles cover each tile once", () => {
  assertEquals(rectanglesOf(marked), [[0, 0, 3, 2], [5, 0, 1, 2], [0, 2, 1, 1], [4, 2, 1, 1]]);
});

Deno.test("patches join by sides and not by corners", () => {
  assertEquals(patchesOf(marked), [[0, 0, 3, 3], [5, 0, 1, 2], [4, 2, 1, 1]]);
});

Deno.test("edges run clockwise round what is inside", () => {
  const inside = (x: number, y: number) => x >= 2 && x < 5 && y >= 1 && y < 3;
  assertEquals(edgesOf(inside, (x, y) => !inside(x, y)), [
    { from: [2, 1], length: 3, turns: 0 },
    { from: [5, 1], length: 2, turns: 1 },
    { from: [5, 3], length: 3, turns: 2 },
    { from: [2, 3], length: 2, turns: 3 },
  ]);
});
