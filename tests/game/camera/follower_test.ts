import { assertAlmostEquals, assertEquals, assertLess } from "@std/assert";
import { Follower } from "../../../src/game/camera/follower.ts";

const SHOWN = 300, FRAME = 1 / 60;

/** The view's centre in each frame of a walk to the right. */
function walk(from: number, speed: number, seconds: number, holding: boolean) {
  const follower = new Follower();
  follower.x.shown = follower.y.shown = SHOWN;
  follower.y.subject = 300;
  return Array.from({ length: seconds / FRAME }, (_, frame) => {
    follower.x.subject = from + speed * frame * FRAME;
    follower.follow(holding, FRAME);
    return { centre: follower.x.centre, subject: follower.x.subject, cut: follower.cut };
  });
}

Deno.test("over calm ground the close view scrolls with its subject", () => {
  const frames = walk(300, 120, 3, false);
  assertAlmostEquals(frames.at(-1)!.centre - frames.at(-2)!.centre, 120 * FRAME);
  assertEquals(frames.some(({ cut }) => cut), false);
});

Deno.test("under an attack it moves only by cuts, and keeps a walker in view", () => {
  const frames = walk(20, 120, 10, true);
  frames.slice(1).forEach(({ centre, subject, cut }, before) => {
    assertEquals(centre !== frames[before].centre, cut);
    assertLess(Math.abs(subject - centre), SHOWN / 2);
  });
});

Deno.test("however fast its subject, it cuts at most twice a second", () => {
  assertEquals(walk(200, 900, 1, true).filter(({ cut }) => cut).length, 2);
});
