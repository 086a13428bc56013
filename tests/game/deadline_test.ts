import { assertEquals, assertRejects } from "@std/assert";
import { withDeadline } from "../../src/game/world/deadline.ts";

Deno.test("a deadline passes on a result or a failure, and ends a wait that never would", async () => {
  assertEquals(await withDeadline(Promise.resolve(7), 60), 7);
  await assertRejects(() => withDeadline(Promise.reject(new Error("own")), 60), Error, "own");
  await assertRejects(() => withDeadline(new Promise(() => {}), 0), Error, "No answer");
});
