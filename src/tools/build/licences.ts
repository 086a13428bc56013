import { join, resolve } from "node:path";
import { PROJECT_ROOT } from "../site/project.ts";

const PACKAGE_FOLDER = /^.*node_modules\/((@[^/]+\/)?[^/]+)/;

/** Our licence and those of the bundled libraries and fonts, which ask to travel with each copy. */
export function licenceText(inputs: string[]): string {
  const folders = new Map([["Ghostlight", PROJECT_ROOT]]);
  for (const input of inputs.toSorted()) {
    const match = input.match(PACKAGE_FOLDER);
    if (match) folders.set(match[1], resolve(PROJECT_ROOT, match[0]));
  }
  return [...folders].map(([name, folder]) => {
    const file = [...Deno.readDirSync(folder)].find((entry) => /^licen[cs]e/i.test(entry.name));
    if (!file) throw new Error(`${name} is bundled, but ${folder} holds no licence file.`);
    return `== ${name} ==\n\n${Deno.readTextFileSync(join(folder, file.name)).trim()}\n`;
  }).join("\n");
}
