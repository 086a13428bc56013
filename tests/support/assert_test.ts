// These run against @std where JSR answers and against the stand-in elsewhere, so the two must agree.
import * as std from "@std/assert";
import { assertSpyCalls, spy, stub } from "@std/testing/mock";

function throws(check: () => unknown): boolean {
  try {
    check();
    return false;
  } catch (error) {
    return error instanceof std.AssertionError;
  }
}

Deno.test("every assertion can fail", async () => {
  const checks = [
    () => std.assert(0),
    () => std.assertFalse(1),
    () => std.assertEquals({ a: [1, { b: 2 }] }, { a: [1, { b: 3 }] }),
    () => std.assertEquals(new Map([[1, 2]]), new Map([[1, 3]])),
    () => std.assertEquals<unknown>(1, "1"),
    () => std.assertNotEquals([NaN, 0], [NaN, -0]),
    () => std.assertStrictEquals({}, {}),
    () => std.assertNotStrictEquals(1, 1),
    () => std.assertAlmostEquals(NaN, 1, 5),
    () => std.assertExists(null),
    () => std.assertGreater(1, 1),
    () => std.assertGreaterOrEqual(0, 1),
    () => std.assertLess(1, 1),
    () => std.assertLessOrEqual(1, 0),
    () => std.assertInstanceOf({}, Map),
    () => std.assertStringIncludes("a", "b"),
    () => std.assertMatch("a", /b/),
    () => std.assertNotMatch("a", /a/),
    () => std.assertArrayIncludes([[1]], [[2]]),
    () => std.assertThrows(() => {}),
    () => std.assertThrows(() => JSON.parse("{"), RangeError),
    () => std.assertThrows(() => JSON.parse("{"), SyntaxError, "no such words"),
    () => assertSpyCalls(spy(), 1),
  ];
  for (const check of checks) if (!throws(check)) throw new Error(`Did not fail: ${check}`);
  await std.assertRejects(() => std.assertRejects(() => Promise.resolve()), std.AssertionError);
});

Deno.test("a stub records its calls and is undone at the end of its block", () => {
  const dice = { roll: (sides: number) => sides };
  {
    using roll = stub(dice, "roll", () => 1);
    std.assertEquals([dice.roll(6), roll.calls[0].args], [1, [6]]);
  }
  std.assertEquals(dice.roll(6), 6);
});
