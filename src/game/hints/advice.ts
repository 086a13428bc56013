import { Input, Renderer, type World } from "../../../mod.ts";
import {
  clearOf,
  formatTick,
  isStale,
  type Recording,
  RECRUIT_COST,
  TICKS_PER_SECOND,
} from "../../raid/mod.ts";
import { type Arena, Arenas, Playback, View } from "../arenas/mod.ts";
import { describeProgress, isOpen } from "../session/campaign.ts";
import { freeHeroes, isTutorial, missingClasses, selectedHero, takeOf } from "../session/heroes.ts";
import { focusedArena, Session } from "../session/session.ts";
import { classOf } from "../ui/portraits.ts";
import { countHeroes, inSentence, withArticle } from "../ui/wording.ts";
import { dangerHint, fightingHint } from "./fighting.ts";
import { type Hint, hint, MOVE, press, RECORD } from "./hint.ts";
import { lessonWhileRecording, lessonWhileWatching } from "./tutorial.ts";

/** A take shorter than this share of the par time is worth finishing before anything else. */
const BRIEF = 0.7;
const GUILD = press("guild", "the embers");
const NEXT_ARENA = press("nextArena", "›");

/** The one thing most worth telling the player now. */
export function currentHint(world: World): Hint {
  const arena = focusedArena(world);
  if (world.resource(Renderer).lost) {
    return hint`The graphics card was reset. The picture will be back in a moment.`;
  }
  if (arena.recording) return whileRecording(world, arena, arena.recording);
  if (world.resource(View).mode === "overview") return inOverview(world);
  if (!isOpen(world, arena)) {
    const { list } = world.resource(Arenas), before = list[list.indexOf(arena) - 1];
    return hint`This arena opens when ${inSentence(before.encounter.level.name)} is won.`;
  }
  const stale = arena.takes.find((take) => isStale(take, arena.encounter));
  if (stale && arena.outcome.killTick === undefined) {
    return hint`This level has changed since ${stale.hero.name}'s take was recorded. It still plays, but its dodges may miss.`;
  }
  return arena.outcome.killTick === undefined ? beforeKill(world, arena) : afterKill(world, arena);
}

function whileRecording(world: World, arena: Arena, recording: Recording): Hint {
  const { countIn, paused } = world.resource(Playback), { take, heroClass } = recording.hero;
  if (paused) return hint`Recording paused. ${press("pause", "▶")} to go on.`;
  if (countIn > 0) {
    return hint`${take.hero.name}: ${heroClass.description} ${
      press("record", "the count")
    } to start now.`;
  }
  return dangerHint(recording) ??
    (isLesson(world, arena) ? lessonWhileRecording : fightingHint)(recording);
}

function isLesson(world: World, arena: Arena): boolean {
  return isTutorial(arena) && !clearOf(world.resource(Session).guild, arena.id, "normal");
}

function inOverview(world: World): Hint {
  const heroes = world.resource(Arenas).list.reduce((sum, { takes }) => sum + takes.length, 0);
  const summary = world.resource(Session).isCampaign
    ? `${describeProgress(world)} `
    : `${countHeroes(heroes)}, each playing a take of their own. `;
  if (world.resource(Input).device === "touch") return hint`${summary}Tap an arena to go in.`;
  return hint`${summary}Choose an arena with ${MOVE}. ${press("confirm", "it")} to go in.`;
}

function beforeKill(world: World, arena: Arena): Hint {
  const hero = selectedHero(world), { guild } = world.resource(Session), { takes, outcome } = arena;
  const hasTake = hero !== undefined && takeOf(arena, hero.id) !== undefined;
  if (hero && isLesson(world, arena)) return lessonWhileWatching(arena, hero, hasTake);
  if (hero && takes.length === 0) return hint`${arena.encounter.level.hint} ${RECORD} to begin.`;
  const isShort = outcome.heroes < arena.encounter.rules.par.heroes;
  if (hero && !hasTake) {
    const heroClass = classOf(world, hero.classId);
    return hint`${RECORD} to add ${hero.name} the ${heroClass?.name ?? hero.classId}. ${
      heroClass?.description ?? ""
    }`;
  }
  const parTick = arena.encounter.rules.par.seconds * TICKS_PER_SECOND;
  const brief = takes.find((take) => !take.muted && take.end < BRIEF * parTick);
  if (brief) {
    return hint`${brief.hero.name} leaves at ${
      formatTick(brief.end)
    }. Choose that lane, at its end. ${press("rerecord", "From here")} to play on from there.`;
  }
  const canRecruit = guild.embers >= RECRUIT_COST && freeHeroes(world, arena).length === 0;
  if (canRecruit && (isShort || !outcome.firstDeath)) {
    const wanted = classOf(world, missingClasses(arena)[0])?.name ?? "hero";
    return hint`This raid needs more hands. ${GUILD} to recruit ${withArticle(wanted)}.`;
  }
  if (!hero) {
    return hint`Every hero has a take elsewhere. ${GUILD} to bring one here, or speed up time while won arenas earn embers.`;
  }
  if (outcome.firstDeath) {
    return hint`Choose a fall on the timeline to jump to just before it. ${
      press("rerecord", "From here")
    } to re-record the rest.`;
  }
  return hint`The boss needs more damage: stay in reach and use every ability. ${
    press("rerecord", "From here")
  } to re-record from the playhead.`;
}

function afterKill(world: World, arena: Arena): Hint {
  const { guild, isCampaign } = world.resource(Session), { list } = world.resource(Arenas);
  if (!isCampaign) {
    return hint`You are visiting. Scrub, mute or re-record any take: your own guild is untouched.`;
  }
  const { income } = arena.encounter.rules;
  const pay = income > 0
    ? `This loop pays ${income} embers a cycle, even off screen.`
    : "The effigy is felled.";
  const next = list[list.indexOf(arena) + 1];
  if (next && !clearOf(guild, next.id, "normal")) {
    return hint`${pay} ${NEXT_ARENA} for ${inSentence(next.encounter.level.name)}.`;
  }
  return hint`${pay} Beat par with fewer, better takes, or raise the tier beside the arena's name.`;
}
