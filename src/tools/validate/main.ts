import { join } from "node:path";
import { formatFault } from "../../engine/assets/mod.ts";
import { readArguments } from "../flags.ts";
import { readFolder } from "../site/files.ts";
import { GAME_SOURCES } from "../site/project.ts";
import { hasLoader } from "./formats.ts";
import { printAsset } from "./print.ts";
import { validateAssets, type Validation } from "./validate_assets.ts";
import { exists, shorten, validateFile } from "./validate_file.ts";

const { flags, operands } = readArguments({
  name: "validate",
  summary: "Checks levels, themes, effects, sounds, raids, saves, sprites and models with the " +
    "game's own loaders.\nWith no file or folder named, it checks all of assets/.",
  operands: "[FILE...]",
  flags: { print: { help: "Write what was read as JSON; for several files, by path." } },
});

const results: Validation[] = [];
for (const path of operands.length > 0 ? operands : [shorten(GAME_SOURCES.assets)]) {
  results.push(...await validatePath(path));
}
const values = new Map(results.flatMap((result) => [...result.values]));
const faults = new Set(results.flatMap((result) => result.faults.map(formatFault)));

for (const fault of faults) console.error(fault);
if (flags.print && faults.size === 0) {
  console.log(printAsset(values.size === 1 ? [...values.values()][0] : values));
} else {
  const verdict = faults.size === 0 ? "no faults" : count(faults.size, "fault");
  (flags.print ? console.error : console.log)(`Checked ${count(values.size, "file")}: ${verdict}.`);
}
Deno.exitCode = faults.size === 0 ? 0 : 1;

async function validatePath(path: string): Promise<Validation[]> {
  const check = (file: string) => validateFile(file, GAME_SOURCES.assets);
  if (!exists(path) || !Deno.statSync(path).isDirectory) return [await check(path)];
  const files = readFolder(path);
  if (!files.keys().some((file) => file.startsWith("classes/"))) {
    const content = [...files.keys()].filter((file) => hasLoader(file) || file.endsWith(".jsonc"));
    return Promise.all(content.map((file) => check(join(path, file))));
  }
  const { values, faults } = await validateAssets(files);
  return [{ values, faults: faults.map((fault) => ({ ...fault, file: join(path, fault.file) })) }];
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
