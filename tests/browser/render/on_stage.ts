import { type Tab, until } from "../../../src/tools/browser/mod.ts";
import type { Stage } from "./stage.ts";

/** Runs a function in the page, on a fresh scene. `argument` travels as JSON. */
export async function on<T, A = undefined>(
  { page }: Tab,
  scene: (stage: Stage, argument: A) => T,
  argument?: A,
): Promise<Awaited<T>> {
  await until(() => page.evaluate("!!globalThis.stage"), "the stage");
  return await page.evaluate(`stage.reset(), (${scene})(stage, ${JSON.stringify(argument)})`);
}
