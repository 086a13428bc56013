import { launchBrowser } from "../../src/tools/browser/mod.ts";
import { readArguments, refuse } from "../../src/tools/flags.ts";
import { ecsRows } from "./ecs.ts";
import { gameRows, memoryRows, sizeRows } from "./game.ts";
import { fidelityRows, lightRows, phaserRows, scalingRows } from "./lights.ts";
import { formatRow, type Row } from "./row.ts";
import { OUT, Track } from "./track.ts";

const GROUPS: Record<string, (track: Track) => Promise<Row[]>> = {
  lights: lightRows,
  phaser: phaserRows,
  scaling: scalingRows,
  fidelity: fidelityRows,
  game: gameRows,
  ecs: ecsRows,
  size: sizeRows,
  memory: memoryRows,
};

const command = {
  name: "bench",
  summary: `Measures speed beside Phaser, LittleJS, koota and bitECS. Screenshots go to ${OUT}/.`,
  flags: {
    only: { value: "GROUPS", help: `Some of: ${Object.keys(GROUPS).join(",")}.` },
    rounds: { value: "N", help: "How often the contenders take turns (5)." },
    software: { help: "Draw on SwiftShader even if there is a GPU." },
  },
};
const { flags } = readArguments(command);
const chosen = flags.only?.split(",") ?? Object.keys(GROUPS), rounds = Number(flags.rounds ?? 5);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) refuse(command, `There is no group "${unknown}".`);
if (!Number.isInteger(rounds) || rounds < 1) {
  refuse(command, "--rounds takes a whole number from 1.");
}

await using browser = await launchBrowser({ gpu: !flags.software });
await using track = new Track(browser, rounds);
const rows: Row[] = [];
for (const name of chosen) {
  const group = await GROUPS[name](track);
  console.log(group.map(formatRow).join("\n"));
  rows.push(...group);
}

const judged = rows.filter(({ met }) => met !== undefined), met = judged.filter(({ met }) => met);
console.log(
  `${met.length} of ${judged.length} targets met, in Chromium ${browser.version()} ${track.gpu}`,
);
Deno.exitCode = Number(met.length < judged.length);
