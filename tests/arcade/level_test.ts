import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { AssetError } from "../../mod.ts";
import { readLevel } from "../../src/arcade/level.ts";

Deno.test("a level is four lines, however they are spaced and ended", () => {
  for (const text of ["800\n600\n5\n3", " 800 \r\n600\r\n5\r\n3\r\n\r\n"]) {
    assertEquals(readLevel(text, "a.bw"), { width: 800, height: 600, asteroids: 5, lives: 3 });
  }
});

Deno.test("every faulty line is reported at once", () => {
  const faultsOf = (text: string) => assertThrows(() => readLevel(text, "a.bw"), AssetError).faults;
  const faults = faultsOf("wide\n600\n1e9");
  assertEquals(faults.map(({ file, line }) => `${file}:${line}`), ["a.bw:1", "a.bw:3", "a.bw:4"]);
  assertStringIncludes(
    faults[0].cause,
    'the width, a whole number from 100 to 20000, but found "wide"',
  );
  assertEquals(faultsOf("800\n600\n5\n3\n7").map(({ line }) => line), [5]);
});
