import { type Row, speedRow, workRow } from "./row.ts";
import type { Entrant, Track } from "./track.ts";

/** One row: an entrant against another or against fixed milliseconds, and the ratio wanted. */
type Comparison<Name> = readonly [row: string, ours: Name, theirs: Name | number, wanted?: number];

/**
 * Races the entrants that the comparisons name. Gives a row for each comparison, then one for the
 * work in a frame of each of our scenes. `prefix` starts the names of the screenshots.
 */
export async function compare<Name extends string>(
  track: Track,
  prefix: string,
  entrants: Record<Name, Entrant>,
  comparisons: readonly Comparison<NoInfer<Name>>[],
): Promise<Row[]> {
  const kept = comparisons.filter(([, , , wanted]) => wanted !== undefined || !track.quick);
  const names = kept.flatMap(([, ours, theirs]) => [ours, theirs])
    .filter((side): side is Name => typeof side === "string");
  const results = await track.race(
    Object.fromEntries(names.map((name) => [`${prefix}-${name}`, entrants[name]])),
  );
  const timesOf = (side: Name | number) =>
    typeof side === "number"
      ? { ms: Array(track.rounds).fill(side) }
      : results[`${prefix}-${side}`];
  return [
    ...kept.map(([row, ours, theirs, wanted]) =>
      speedRow(row, timesOf(ours), timesOf(theirs), wanted)
    ),
    ...Object.entries(results).flatMap(([name, { work }]) => work ? [workRow(name, work)] : []),
  ];
}
