import type { World } from "../../../mod.ts";
import {
  type CopyOptions,
  type Guild,
  type Hero,
  raidIn,
  recruit,
  redo,
  Refusal,
  remember,
  type Take,
  type Tier,
  undo,
  withCopy,
  withEdition,
  withMuted,
  withoutTake,
  withRaids,
  withTakes,
  withTier,
} from "../../raid/mod.ts";
import type { Arena } from "../world/arenas/mod.ts";
import { Content } from "../world/content/mod.ts";
import { syncArenas } from "./arenas_plugin.ts";
import { claimKills } from "./campaign.ts";
import { freeHeroes, takeOf } from "./heroes.ts";
import { selectedJob, selectNext, takeToMirror } from "./jobs.ts";
import { attempt, say } from "./message.ts";
import { focusedArena, Session } from "./session.ts";
import { SoundCue } from "./sound_cue.ts";

/** Changes the guild in a way that undo leaves alone, such as recruiting. False if refused. */
export function changeGuild(world: World, change: (guild: Guild) => Guild): boolean {
  const session = world.resource(Session);
  return attempt(world, () => {
    session.guild = change(session.guild);
    syncArenas(world);
    claimKills(world);
  });
}

/** Changes the guild's raids as one step of undo. False if refused. */
function editRaids(world: World, change: (guild: Guild) => Guild): boolean {
  const session = world.resource(Session), { raids } = session.guild;
  const changed = changeGuild(world, change);
  if (changed) session.history = remember(session.history, raids);
  return changed;
}

/** Changes the focused arena's takes. False if refused. */
export function editTakes(world: World, change: (takes: readonly Take[]) => Take[]): boolean {
  const { id, takes } = focusedArena(world);
  return editRaids(world, (guild) => withTakes(guild, id, change(takes)));
}

export function toggleMute(world: World, heroId: number): void {
  editTakes(world, (takes) => withMuted(takes, heroId, !requireTake(world, heroId).muted));
}

export function deleteTake(world: World, heroId: number): void {
  editTakes(world, (takes) => {
    say(world, `${requireTake(world, heroId).hero.name}'s take is deleted. Undo brings it back.`);
    return withoutTake(takes, heroId);
  });
}

/**
 * Copies a take to some heroes, and to as many recruits as are still wanted, as one step of undo.
 * Each copy follows the one before it by the delay. False if refused, and then nobody is recruited.
 */
export function copyTake(
  world: World,
  source: Take,
  heroes: readonly Hero[],
  count: number,
  { mirror, delay = 0 }: CopyOptions = {},
): boolean {
  const { id, encounter } = focusedArena(world), session = world.resource(Session);
  let lastId = session.heroId;
  const copied = editRaids(world, (guild) => {
    let { takes } = raidIn(guild, id);
    for (let i = 0; i < count; i++) {
      if (i >= heroes.length) guild = recruit(guild, source.hero.classId);
      const hero = heroes.at(i) ?? guild.heroes.at(-1)!;
      takes = withCopy(encounter, takes, source, hero, { mirror, delay: delay * (i + 1) });
      lastId = hero.id;
    }
    return withTakes(guild, id, takes);
  });
  if (copied) session.heroId = lastId;
  return copied;
}

/** Fills the selected job with a mirrored copy of the take that it mirrors. */
export function mirrorTake(world: World): void {
  const source = takeToMirror(world), job = selectedJob(world);
  if (!source) return;
  const free = freeHeroes(world, focusedArena(world))
    .filter(({ classId }) => classId === source.hero.classId);
  if (!copyTake(world, source, free, 1, { mirror: "left-right" })) return;
  world.send(new SoundCue("commit"));
  selectNext(world, job);
}

/** Plays the focused arena on another edition of its level. Its present raid is kept. */
export function chooseEdition(world: World, edition: number): void {
  const arena = focusedArena(world);
  if (!editRaids(world, (guild) => withEdition(guild, arena.id, edition))) return;
  arena.seek(0);
  selectNext(world);
}

/** The edition that an arena has now, if its raid plays on an earlier one. */
export function newerEdition(world: World, { id, encounter }: Arena): number | undefined {
  const edition = world.resource(Content).levels.get(id)?.edition ?? 0;
  return edition > encounter.level.edition ? edition : undefined;
}

/** Changes the focused arena's tier. Only the player's own guild has to have opened it. */
export function chooseTier(world: World, tier: Tier): boolean {
  const { id } = focusedArena(world), { isCampaign } = world.resource(Session);
  return editRaids(world, (guild) => {
    if (isCampaign) return withTier(guild, id, tier);
    const others = guild.raids.filter((raid) => raid.arena !== id);
    return withRaids(guild, [...others, { ...raidIn(guild, id), tier }]);
  });
}

export function undoEdit(world: World): void {
  retrace(world, undo, "undo", "Undone.");
}

export function redoEdit(world: World): void {
  retrace(world, redo, "redo", "Redone.");
}

function retrace(world: World, step: typeof undo, verb: string, done: string): void {
  const session = world.resource(Session), { id } = focusedArena(world);
  changeGuild(world, (guild) => {
    const result = step(session.history, guild.raids);
    if (!result) throw new Refusal(`There is nothing to ${verb}.`);
    session.history = result[1];
    const restored = withRaids(guild, result[0]);
    const isHere = restored.raids.find(({ arena }) => arena === id) !==
      guild.raids.find(({ arena }) => arena === id);
    say(world, isHere ? done : `${done} The change was in another arena.`);
    world.send(new SoundCue("rewind"));
    return restored;
  });
}

export function requireTake(world: World, heroId: number): Take {
  const take = takeOf(focusedArena(world), heroId);
  if (!take) throw new Refusal("Select a hero who has a take in this arena first.");
  return take;
}
