import { readArguments, refuse } from "../flags.ts";
import { findMutations, type Mutation } from "./mutations.ts";
import { ProjectCopy } from "./project_copy.ts";
import { drawSample } from "./sample.ts";
import { MUTATION_TARGETS, type MutationTarget } from "./targets.ts";

const command = {
  name: "mutate",
  summary: "Makes small mistakes in a copy of the source, and counts those that the tests catch.",
  operands: "[PATH...]",
  flags: {
    count: { value: "N", help: "How many mutations to try. The default is 200." },
    seed: { value: "N", help: "Chooses the sample. The default is 1." },
  },
};
const { flags, operands } = readArguments(command);
const count = positiveInteger("count", flags.count ?? "200");
const seed = positiveInteger("seed", flags.seed ?? "1");
const folders = MUTATION_TARGETS.map(({ source }) => source);
for (const path of operands) {
  if (targetOf(path) || targetOf(`${path}/`)) continue;
  refuse(command, `${path} is in none of ${folders.join(", ")}.`);
}

using copy = new ProjectCopy();
const prefixes = operands.length > 0 ? operands : folders;
const paths = new Set(prefixes.flatMap((prefix) => copy.list(prefix, ".ts")));
const mutations = [...paths].flatMap((path) => findMutations(path, copy.read(path)));
if (mutations.length === 0) {
  console.error(`There is nothing to mutate in ${prefixes.join(", ")}.`);
  Deno.exitCode = 2;
}
const sample = drawSample(mutations, count, seed);
console.log(`Trying ${sample.length} of ${mutations.length} mutations, with seed ${seed}.`);

const caught = new Set<Mutation>();
for (const mutation of sample) {
  const verdict = await copy.judge(mutation, targetOf(mutation.path)!.tests);
  if (verdict !== "survived") caught.add(mutation);
  console.log(`${verdict.padEnd(9)} ${describe(mutation)}`);
}
for (const folder of folders) {
  printScore(folder, sample.filter(({ path }) => path.startsWith(folder)));
}
printScore("in all", sample);

function targetOf(path: string): MutationTarget | undefined {
  return MUTATION_TARGETS.find(({ source }) => path.startsWith(source));
}

function positiveInteger(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  refuse(command, `--${flag} takes a whole number above 0, not "${text}".`);
}

function describe({ path, line, original, replacement }: Mutation): string {
  const short = (code: string): string => code.replace(/\s+/g, " ").slice(0, 80);
  return `${path}:${line}  ${short(original)}  ->  ${short(replacement)}`;
}

function printScore(name: string, tried: Mutation[]): void {
  if (tried.length === 0) return;
  const score = tried.filter((mutation) => caught.has(mutation)).length;
  const percent = (100 * score / tried.length).toFixed(1);
  console.log(`${name}: ${score} of ${tried.length} caught (${percent}%)`);
}
