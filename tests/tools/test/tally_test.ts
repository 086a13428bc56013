import { assertEquals } from "@std/assert";
import { formatTally, readTally, sum } from "../../../src/tools/test/tally.ts";

Deno.test("closing lines add up, with colours and steps", () => {
  const good = readTally("a ... ok\n\x1b[32mok\x1b[0m | 12 passed (3 steps) | 0 failed (1s)", true);
  const bad = readTally("FAILED | 5 passed | 2 failed (4 steps) | 1 ignored (2s)\n", false);
  assertEquals(formatTally(good), "12 passed, 0 failed");
  assertEquals(formatTally(sum([good, bad])), "17 passed, 2 failed, 1 skipped");
});

Deno.test("a run that dies before its closing line counts as a failure", () => {
  assertEquals(readTally("", false), { passed: 0, failed: 1, skipped: 0 });
});
