import {
  type ArenaState,
  bodiesIn,
  type Cast,
  castsShowing,
  castTiles,
  formatTick,
  type HeroState,
  reachesBoss,
  type Recording,
  strikeTarget,
  TICKS_PER_SECOND,
  tileIndex,
} from "../../raid/mod.ts";
import { inSentence } from "../ui/wording.ts";
import { COMMIT, type Hint, hint, MOVE, press } from "./hint.ts";

/** A class with this much armour can be asked to take a strike. */
const TANK_ARMOUR = 40;
/** Below this share of their health, a hero is worth healing. */
const HURT = 0.7;

/** What is about to hurt the live hero, or needs them, if anything is. */
export function dangerHint(recording: Recording): Hint | undefined {
  const { state, hero } = recording;
  if (!hero.alive) return undefined;
  for (const cast of castsShowing(state)) {
    const warning = cast.hitTick > state.tick ? warningOf(recording, cast) : undefined;
    if (warning) return { ...warning, urgent: true };
  }
}

function warningOf({ state, hero }: Recording, cast: Cast): Hint | undefined {
  const isOnIt = castTiles(state, cast).mask[tileIndex(hero.x, hero.y)] === 1;
  if (cast.kind === "area" && isOnIt) {
    return cast.origin
      ? hint`${cast.name}: get into a shadow!`
      : hint`${cast.name}: step off the marked tiles!`;
  }
  if (cast.kind === "stand" && !isOnIt && bodiesIn(state, cast) < cast.bodies) {
    return hint`${cast.name}: stand in the circle! It has ${
      bodiesIn(state, cast)
    } of ${cast.bodies}.`;
  }
  const isTarget = cast.kind === "strike" && state.heroes[strikeTarget(state)] === hero;
  if (isTarget && hero.heroClass.armour < TANK_ARMOUR) {
    return hint`${cast.name} is aimed at you: a tank should stand nearer the boss.`;
  }
}

/** What the live hero should do when nothing is about to hit them. */
export function fightingHint({ state, hero }: Recording): Hint {
  const { name } = hero.take.hero, { attack, abilities } = hero.heroClass;
  const boss = inSentence(state.encounter.level.boss.name);
  if (state.boss.health === 0) return hint`The boss falls at ${formatTick(state.boss.killTick)}!`;
  if (!hero.alive) {
    return hint`${name} is a wisp. Play on: it all counts if a later take keeps them alive. ${
      press("undo", "Back 5 s")
    } to go back.`;
  }
  if (!reachesBoss(state, hero.x, hero.y, attack.range)) {
    return hint`Move nearer with ${MOVE}: ${name} attacks unprompted within ${attack.range} tiles of ${boss}.`;
  }
  const slot = abilities.findIndex((_, slot) => isWorthUsing(state, hero, slot));
  if (slot >= 0) {
    const ability = abilities[slot],
      key = press(slot === 0 ? "ability1" : "ability2", ability.name);
    return hint`${key} now. ${ability.description}`;
  }
  const parTick = state.encounter.rules.par.seconds * TICKS_PER_SECOND;
  return state.tick < parTick
    ? hint`A ghost leaves where its take ends, so fight on to about ${
      formatTick(parTick)
    }. ${COMMIT} when done.`
    : hint`That is long enough for a par kill. ${COMMIT} to keep this take.`;
}

/** A remedy is pointed out whenever somebody needs it; any other ability until its first use. */
function isWorthUsing({ heroes, tick }: ArenaState, hero: HeroState, slot: number): boolean {
  if (tick < hero.readyAt(slot)) return false;
  switch (hero.heroClass.abilities[slot].effects[0].kind) {
    case "heal":
      return heroes.some((ally) => ally.alive && ally.health < HURT * ally.heroClass.health);
    case "revive":
      return heroes.some((ally) => ally.present && !ally.alive);
    case "cleanse":
      return heroes.some((ally) => ally.alive && tick < ally.afflictedUntil);
    default:
      return hero.readyAt(slot) === 0;
  }
}
