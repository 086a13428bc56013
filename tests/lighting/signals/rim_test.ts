import { assertEquals } from "@std/assert";
import { assert as check, property, uint8Array } from "fast-check";
import { footprintOf } from "../../../src/lighting/telegraphs/footprint.ts";

const COLUMNS = 7, ROWS = 6;

Deno.test("a rim's runs cover each edge tile once, with that tile's own open sides", () => {
  const masks = uint8Array({ minLength: COLUMNS * ROWS, maxLength: COLUMNS * ROWS, max: 5 });
  check(
    property(masks, (mask) => {
      const { tiles, rim, x, y } = footprintOf({ columns: COLUMNS, tileSize: 1, mask });
      for (let at = 0; at < tiles.length; at += 4) {
        const [, tileX, tileY, open] = tiles.slice(at, at + 4), sides = [];
        for (let run = 0; run < rim.length; run += 5) {
          const [runX, runY, halfWidth, halfHeight, bits] = rim.slice(run, run + 5);
          const across = Math.abs(x + runX - tileX), down = Math.abs(y + runY - tileY);
          if (across < halfWidth && down < halfHeight) sides.push(bits & 15);
        }
        assertEquals(sides, open === 0 ? [] : [open & 15]);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("a filled rectangle's rim is four corners and four runs", () => {
  const mask = new Uint8Array(COLUMNS * ROWS).fill(1);
  assertEquals(footprintOf({ columns: COLUMNS, tileSize: 19, mask }).rim.length / 5, 8);
});
