import type { World } from "../../../mod.ts";
import {
  ArenaState,
  canHurtBoss,
  formatTick,
  healthLimit,
  isWarded,
  isWithin,
  isWorking,
  type Job,
  Recording,
  TICKS_PER_SECOND,
} from "../../raid/mod.ts";
import { Arena } from "../arenas/mod.ts";
import { isTutorial, selectedHero, takeOf } from "../session/heroes.ts";
import { mendTick, takeFor } from "../session/jobs.ts";
import { focusedArena } from "../session/session.ts";
import { inSentence } from "../ui/wording.ts";
import { isWorthUsing } from "./fighting.ts";
import { type Hint, hint, MOVE, press, RECORD } from "./hint.ts";

const HELP = press("help", "Help");
/** A phase is announced for this long. */
const NEWS_TICKS = 4 * TICKS_PER_SECOND;
const NEXT_JOB = press("nextJob", "another job");

/** What to do about the job in hand, before the boss falls. */
export function jobPlanningHint(world: World, arena: Arena, job: Job): Hint {
  const { takes, outcome: { lapses, failure }, encounter: { jobs } } = arena;
  const hero = selectedHero(world), take = hero && takeOf(arena, hero.id), lapse = lapses.get(job);
  if (!take) {
    const ghosts = takes.length === 1 && isTutorial(arena)
      ? `That is ${takes[0].hero.name}'s ghost, doing all you did. `
      : "";
    const opening = takes.length === 0 && isTutorial(arena)
      ? "You are a whole raid, one hero at a time. "
      : ghosts;
    return hint`${opening}${job.name}: ${job.goal} ${RECORD} to ${
      hero ? "record" : "recruit and record"
    }.`;
  }
  if (take.muted) {
    return hint`${take.hero.name}'s take is muted. ${
      press("mute", "the pencil")
    } to bring it back.`;
  }
  if (lapse) {
    const from = formatTick(mendTick(world) ?? 0);
    return hint`${lapse.text} ${RECORD} to play ${take.hero.name} again from ${from}. ${HELP} to be shown more.`;
  }
  if (failure?.job === job && jobs.every((each) => takeFor(arena, each))) {
    return hint`${failure.text} ${RECORD} to try ${job.name} again. ${
      press("editTake", "the pencil")
    } to add a copy instead.`;
  }
  return hint`${take.hero.name} has done this job. ${NEXT_JOB} for the next.`;
}

/** What the live hero should be doing, when nothing is about to hit them. */
export function jobRecordingHint(
  world: World,
  { state, hero }: Recording,
  job: Job | undefined,
): Hint {
  const { encounter: { phases, level }, tick, boss } = state, { name } = hero.take.hero;
  if (boss.health === 0) return hint`The boss falls at ${formatTick(boss.killTick)}!`;
  if (!hero.alive) {
    return healthLimit(state, hero) === 0
      ? hint`${name} was hit too often, and can work nothing now. ${
        press("undo", "Back 5 s")
      } to go back and dodge.`
      : hint`${name} is a wisp, but play on: it all counts if a later take keeps them alive.`;
  }
  const phase = phases.findLast((each) => each.startTick <= tick);
  const stop = job?.stops.findLast((each) => each.startTick <= tick && each.piece);
  if (isTutorial(focusedArena(world)) && stop?.piece && tick < stop.endTick) {
    return isWorking(state, hero, stop.piece)
      ? hint`Good. Stay with ${stop.piece.name} until the time is up: your next hero will need it.`
      : hint`Walk into the ring at ${stop.piece.name} with ${MOVE}.`;
  }
  const { attack, abilities } = hero.heroClass;
  if (canHurtBoss(state, hero.x, hero.y, attack.range)) {
    const slot = abilities.findIndex((_, slot) => isWorthUsing(state, hero, slot));
    if (slot >= 0) {
      const key = press(slot === 0 ? "ability1" : "ability2", abilities[slot].name);
      return hint`The ward is down! ${key} for ${abilities[slot].name}.`;
    }
  } else if (!isWarded(state) && isFreeToStrike(state, job)) {
    return hint`The ward is down! Get within ${attack.range} tiles of ${
      inSentence(level.boss.name)
    } with ${MOVE}.`;
  }
  const news = phase && tick < phase.startTick + NEWS_TICKS && tick > hero.take.start + NEWS_TICKS;
  if (phase && (news || !job)) return hint`${phase.name}: ${phase.hint}`;
  return job ? hint`${job.goal} ${HELP} to be shown more.` : hint`${level.hint}`;
}

/** Whether a job has the boss to strike now, with every piece that it should work on already. */
function isFreeToStrike({ tick, pieces }: ArenaState, job: Job | undefined): boolean {
  const stops = job?.stops.filter((stop) => isWithin(stop, tick)) ?? [];
  return stops.some(({ place }) => place === "boss") &&
    stops.every(({ piece }) => !piece || pieces[piece.index].on);
}
