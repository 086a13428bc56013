import { join, resolve } from "node:path";
import { ENGINE_ROOT } from "../site/engine.ts";
import type { Game } from "../site/game.ts";

const PACKAGE_FOLDER = /^.*node_modules\/((@[^/]+\/)?[^/]+)/;

/**
 * The licences of the game, the engine and the bundled libraries and fonts, which ask to travel
 * with each copy. `inputs` are the files that were bundled.
 */
export function licenceText({ name, root }: Game, inputs: string[]): string {
  const names = new Map([[resolve(ENGINE_ROOT), "Ghostlight"]]);
  if (licenceIn(root)) names.set(root, name);
  for (const input of inputs.toSorted()) {
    const match = input.match(PACKAGE_FOLDER);
    if (match) names.set(resolve(root, match[0]), match[1]);
  }
  return [...names].map(([folder, owner]) => {
    const text = licenceIn(folder) ?? "This package holds no licence file; see its package.json.";
    return `== ${owner} ==\n\n${text}\n`;
  }).join("\n");
}

function licenceIn(folder: string): string | undefined {
  const file = [...Deno.readDirSync(folder)]
    .find(({ name, isFile }) => isFile && /^licen[cs]e/i.test(name));
  return file && Deno.readTextFileSync(join(folder, file.name)).trim();
}
