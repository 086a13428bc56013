import {
  describeOutcome,
  type Encounter,
  formatTick,
  nameFor,
  outcomeOf,
  TICKS_PER_SECOND,
} from "../../raid/mod.ts";
import { playRaid } from "./bot.ts";
import { findTraps } from "./escapes.ts";
import { partyFor } from "./party.ts";

/** What playing one encounter showed. */
export interface Proof {
  /** The figures, on one line. */
  readonly report: string;
  /** Each claim that failed. */
  readonly misses: string[];
}

/** Shows that par can be met, that standing still or going alone cannot, and that nothing traps. */
export function proveEncounter(encounter: Encounter): Proof {
  const { level, rules: { par }, classes, casts } = encounter;
  const party = partyFor(level, par.heroes);
  const outcome = outcomeOf(encounter, playRaid(encounter, party));
  const rooted = outcomeOf(encounter, playRaid(encounter, party, "rooted"));
  const alone = [...classes.keys()].map((classId) => {
    const solo = playRaid(encounter, [{ id: 0, name: nameFor(0), classId }]);
    return { classId, ...outcomeOf(encounter, solo) };
  });
  const traps = findTraps(encounter);

  const parTime = formatTick(par.seconds * TICKS_PER_SECOND);
  const misses = [...traps];
  if (!outcome.underPar) {
    misses.push(`par is ${par.heroes} heroes by ${parTime}. ${describeOutcome(outcome)}`);
  }
  // The tutorial is there to be forgiving.
  if (rooted.bossPercent === 0 && level.order > 0) misses.push("heroes who never move win");
  for (const { classId, bossPercent } of alone) {
    if (bossPercent === 0) misses.push(`one ${classId} wins alone`);
  }

  const avoidable = casts.filter((cast) => cast.kind === "area" || cast.kind === "stand").length;
  const kill = outcome.killTick === undefined ? "none" : formatTick(outcome.killTick);
  const report = [
    `${String(par.heroes).padStart(2)} heroes`,
    `kill ${kill} (par ${parTime})`,
    `boss left: unmoving ${percent(rooted.bossPercent)}`,
    `alone ${percent(Math.min(...alone.map(({ bossPercent }) => bossPercent)))}`,
    `escapable ${avoidable - traps.length}/${avoidable}`,
  ].join("  ");
  return { report, misses };
}

function percent(value: number): string {
  return `${value}%`.padStart(4);
}
