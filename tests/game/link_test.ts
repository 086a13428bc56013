import { assert, assertEquals, assertFalse, assertLess, assertMatch } from "@std/assert";
import { Link } from "../../src/game/world/link.ts";

Deno.test("a link names a moment, in any letter case", () => {
  const link = new Link(
    "?arena=Crucible&raid=showcase&tick=1800&paused&quality=LOW&view=close&utm_source=x",
  );
  const { arena, raid, tick, paused, quality, view, faults } = link;
  assertEquals([arena, raid, tick, paused, quality, view, faults], [
    "crucible",
    "showcase",
    1800,
    true,
    "low",
    "close",
    [],
  ]);
  assert(link.opensRaid);
});

Deno.test("quality and paused alone lead to the title", () => {
  assertFalse(new Link("?quality=low&paused").opensRaid);
  assertFalse(new Link("?paused=false").paused);
});

Deno.test("each bad parameter is explained and left out", () => {
  const cases: [string, RegExp][] = [
    ["tick=-1", /from 0 to 7199/],
    ["tick=7200", /from 0 to 7199/],
    ["tick=1e3", /whole number/],
    ["tick=", /whole number/],
    ["view=side", /close, arena, overview/],
    ["quality=best", /ultra/],
    ["raid=mine", /showcase/],
    ["screen=guild", /arcade/],
    ["paused=maybe", /no value/],
    ["arnea=gala", /did you mean "arena"/],
    ["quality=low&quality=high", /twice/],
  ];
  for (const [query, message] of cases) {
    const link = new Link(`?${query}`);
    assertMatch(link.faults.join(), message);
    assertFalse(link.opensRaid || link.paused, query);
  }
});

Deno.test("a huge value makes a short message", () => {
  assertLess(new Link(`?view=${"x".repeat(10_000)}`).faults[0].length, 120);
});
