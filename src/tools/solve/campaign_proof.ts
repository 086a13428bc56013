import {
  campaignOrder,
  claimKill,
  describeOutcome,
  type Guild,
  type Hero,
  isArenaOpen,
  isVictory,
  newGuild,
  outcomeOf,
  postOf,
  raidIn,
  recruit,
  Refusal,
  withTakes,
} from "../../raid/mod.ts";
import { playRaid } from "./bot.ts";
import type { Content } from "./content.ts";
import { classesFor } from "./party.ts";

/** How far a new guild got. */
export interface Campaign {
  readonly guild: Guild;
  /** Why it fell short of victory, if it did. */
  readonly miss?: string;
}

/** Plays Normal in order from a new guild, paying for recruits with kills alone: no loop income. */
export function proveCampaign(content: Content): Campaign {
  const { levels } = content;
  let guild = newGuild();
  for (const arena of campaignOrder(levels)) {
    if (!isArenaOpen(guild, levels, arena)) return { guild, miss: `${arena} never opens` };
    const encounter = content.encounter(arena, "normal");
    const party: Hero[] = [];
    const isFree = (hero: Hero) => {
      const post = postOf(guild, hero.id);
      return !party.includes(hero) && (post === undefined || levels.get(post)?.order === 0);
    };
    for (const classId of classesFor(encounter.level, encounter.rules.par.heroes)) {
      const veteran = guild.heroes.find((hero) => hero.classId === classId && isFree(hero));
      try {
        if (!veteran) guild = recruit(guild, classId);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { guild, miss: `no ${classId} for ${arena}. ${error.message}` };
      }
      party.push(veteran ?? guild.heroes[guild.heroes.length - 1]);
    }
    guild = withTakes(guild, arena, playRaid(encounter, party));
    const outcome = outcomeOf(encounter, raidIn(guild, arena).takes);
    if (outcome.bossPercent > 0) return { guild, miss: `${arena}: ${describeOutcome(outcome)}` };
    guild = claimKill(guild, encounter, outcome);
  }
  const looping = (arena: string) =>
    outcomeOf(content.encounter(arena, "normal"), raidIn(guild, arena).takes);
  return isVictory(levels, looping)
    ? { guild }
    : { guild, miss: "the bosses do not fall together" };
}
