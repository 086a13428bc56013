import { type Encounter, outcomeOf, type Take } from "../../raid/mod.ts";

/**
 * Adds the reference takes one at a time, as a player would, and lists each that the game calls a
 * failure. A player would record such a take again and again, when it only waits for a later one.
 */
export function findWrongBlame(encounter: Encounter, takes: readonly Take[]): string[] {
  const { jobs } = encounter;
  return jobs.flatMap((_, last) => {
    const { lapses } = outcomeOf(encounter, takes.slice(0, last + 1));
    return jobs.slice(0, last + 1).filter((job) => lapses.has(job))
      .map((job) => `with ${last + 1} takes, ${job.id} is blamed: ${lapses.get(job)!.text}`);
  });
}
