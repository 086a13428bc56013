import {
  type Cast,
  castsShowing,
  DIRECTIONS,
  type Encounter,
  type Hero,
  Recording,
  type Take,
  TICKS_PER_SECOND,
} from "../../raid/mod.ts";
import { isWorthUsing } from "./ability_choice.ts";
import { planWalk, type Seat } from "./positioning.ts";

/** How long an attack must have been showing before a bot knows of it: 250 ms. */
export const REACTION_TICKS = 15;
/** The least time between a bot's decisions. */
const DECISION_TICKS = 20;
/** With nothing new in sight, a bot reconsiders its place this often. */
const IDLE_DECISION_TICKS = TICKS_PER_SECOND;

/** A rooted bot uses its abilities but never takes a step. */
export type Style = "nimble" | "rooted";

/** Records a take among `ghosts` as a player would: by key presses, seeing only what is showing. */
function playTake(
  encounter: Encounter,
  ghosts: readonly Take[],
  hero: Hero,
  seat: Seat,
  style: Style = "nimble",
): Take {
  const recording = new Recording(encounter, ghosts, hero);
  const { state, hero: self } = recording;
  // Bots are not in lockstep: each thinks at its own moment.
  let nextDecision = REACTION_TICKS + seat.index * 7 % DECISION_TICKS;
  let plannedAt = -Infinity, plannedFor = "";
  let steps: number[] = [];

  while (!recording.finished) {
    const { tick } = state;
    const standing = self.progress(tick) === 1;
    if (standing && tick >= nextDecision && state.boss.health > 0) {
      nextDecision = tick + DECISION_TICKS;
      const seen = castsShowing(state)
        .filter((cast) => tick >= cast.startTick + REACTION_TICKS && tick < cast.hitTick);
      const situation = seen.map((cast) => cast.id).join();
      const planIsOld = situation !== plannedFor || tick >= plannedAt + IDLE_DECISION_TICKS;
      if (planIsOld && style === "nimble") {
        steps = planWalk(state, self, seat, seen);
        [plannedAt, plannedFor] = [tick, situation];
      }
      pressAbility(recording, seen);
    }
    const direction = standing ? steps.pop() : undefined;
    if (direction !== undefined) recording.tap(...DIRECTIONS[direction]);
    recording.step();
  }
  return recording.commit();
}

/** Layers a take for each hero. Healers go last, when they can see who gets hurt. */
export function playRaid(encounter: Encounter, party: readonly Hero[], style?: Style): Take[] {
  const heals = (hero: Hero) => Number(encounter.classes.get(hero.classId)?.role === "healer");
  const takes: Take[] = [];
  for (const hero of party.toSorted((a, b) => heals(a) - heals(b))) {
    const seat = { index: party.indexOf(hero), partySize: party.length };
    takes.push(playTake(encounter, takes, hero, seat, style));
  }
  return takes;
}

/** One key at most for each decision. */
function pressAbility(recording: Recording, seen: readonly Cast[]): void {
  const { state, hero } = recording;
  const slot = hero.heroClass.abilities.findIndex(({ effects }, slot) =>
    state.tick >= hero.readyAt(slot) && isWorthUsing(state, hero, effects[0], seen)
  );
  if (slot >= 0) recording.use(slot);
}
