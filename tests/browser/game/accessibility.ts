import axe from "axe-core";
import type { Player } from "./player.ts";

/** Waits for a screen, and returns what axe-core finds wrong with it. */
export async function violationsOn(player: Player, screen: string): Promise<string[]> {
  await player.reach(screen);
  if (!await player.page.evaluate(() => "axe" in globalThis)) {
    await player.page.evaluate(axe.source);
  }
  const { violations } = await player.page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ["violations"], preload: false })`,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${screen}: ${id}: ${html}`)
  );
}
