import { stripVTControlCharacters } from "node:util";

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

/** The counts in the closing line of `deno test`. A run that failed without one counts as one failure. */
export function readTally(output: string, succeeded: boolean): Tally {
  const closing = stripVTControlCharacters(output).match(/^(ok|FAILED) \| .*/gm)?.at(-1) ?? "";
  const count = (word: string): number => Number(closing.match(`(\\d+) ${word}`)?.[1] ?? 0);
  return {
    passed: count("passed"),
    failed: Math.max(count("failed"), succeeded ? 0 : 1),
    skipped: count("ignored"),
  };
}

export function sum(tallies: Tally[]): Tally {
  const total = (key: keyof Tally): number => tallies.reduce((n, tally) => n + tally[key], 0);
  return { passed: total("passed"), failed: total("failed"), skipped: total("skipped") };
}

export function formatTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
}
