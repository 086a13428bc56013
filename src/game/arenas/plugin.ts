import {
  type App,
  currentState,
  lerp,
  smoothstep,
  Time,
  Update,
  type World,
} from "../../../mod.ts";
import { campaignOrder, raidIn, TICKS_PER_SECOND } from "../../raid/mod.ts";
import { Content, encounterFor } from "../content/mod.ts";
import { Session } from "../session/session.ts";
import { Menu, Screen } from "../states.ts";
import { Arena } from "./arena.ts";
import { Arenas, GameSet, Playback } from "./arenas.ts";
import { View } from "./view.ts";

/** Keeps an arena running for each level, on the takes of the session's guild. */
export function arenasPlugin(app: App): void {
  app.initResource(Arenas).initResource(Playback).initResource(View).initResource(Session);
  app.initResource(Synced);
  app.configureSets(Update, [GameSet.Intents, GameSet.Rules, GameSet.Mirror], { chain: true });
  app.addSystems(Update, [syncArenas, holdClock, advanceArenas, markSelected], {
    chain: true,
    inSet: GameSet.Rules,
  });
}

const REWIND_SECONDS = 1.2;
/** Four new pictures a second cannot make more than two flashes, however fast the drag. */
const JUMP_SECONDS = 0.25;
/** A drag slower than this many times real time is followed frame by frame. */
const SMOOTH_DRAG_SPEED = 8;

/** What the arenas were last built from. */
class Synced {
  content?: Content;
  guild?: Session["guild"];
}

/** Brings the arenas up to date with an edit to the guild or to the level files. */
export function syncArenas(world: World): void {
  const content = world.tryResource(Content), { guild } = world.resource(Session);
  const synced = world.resource(Synced), arenas = world.resource(Arenas);
  if (!content || (synced.content === content && synced.guild === guild)) return;
  Object.assign(synced, { content, guild });
  arenas.list = campaignOrder(content.levels).map((id) => {
    const raid = raidIn(guild, id), { takes } = raid, encounter = encounterFor(world, raid);
    const arena = arenas.get(id) ?? new Arena(id, encounter);
    const sameTakes = arena.takes === takes || arena.takes.length + takes.length === 0;
    if (arena.encounter !== encounter || !sameTakes) arena.load(encounter, takes);
    return arena;
  });
  if (arenas.focused && !arenas.list.includes(arenas.focused)) arenas.focused = arenas.list[0];
}

function holdClock(world: World): void {
  const inMenu = currentState(world, Screen) === Screen.Raid &&
    currentState(world, Menu) !== Menu.None;
  const time = world.resource(Time);
  time.paused = world.resource(Playback).paused || inMenu;
  // The frame began before the player's press was read.
  if (time.paused) time.delta = 0;
}

function advanceArenas(world: World): void {
  const { list, focused } = world.resource(Arenas);
  const playback = world.resource(Playback), { speed, countIn, scrubbing } = playback;
  const { delta, realDelta, paused } = world.resource(Time);
  if (focused) {
    runBack(playback, focused, realDelta);
    followDrag(playback, focused, realDelta);
  }
  for (const arena of list) {
    const waits = arena === focused && (countIn > 0 || scrubbing || playback.rewind !== undefined);
    arena.rewinding = arena === focused && playback.rewind !== undefined;
    arena.scrubbing = arena === focused && scrubbing;
    arena.playing = focused !== undefined && !paused && !waits;
    arena.speed = speed;
    arena.eventCount = 0;
    if (arena.playing) arena.advance(delta * speed * TICKS_PER_SECOND);
  }
}

function followDrag(playback: Playback, arena: Arena, seconds: number): void {
  playback.jumpWait = Math.max(0, playback.jumpWait - seconds);
  if (playback.draggedTo === undefined) return;
  const speed = Math.abs(playback.draggedTo - arena.time) / TICKS_PER_SECOND / seconds;
  if (speed > SMOOTH_DRAG_SPEED) {
    if (playback.scrubbing && playback.jumpWait > 0) return;
    playback.jumpWait = JUMP_SECONDS;
  }
  arena.seek(playback.draggedTo);
  playback.draggedTo = undefined;
}

/** Anything else that moves the playhead, or starts a recording, ends a rewind. */
function runBack(playback: Playback, arena: Arena, seconds: number): void {
  const { rewind } = playback;
  if (!rewind) return;
  if (rewind.revision !== arena.revision) return void (playback.rewind = undefined);
  rewind.share = Math.min(1, rewind.share + seconds / REWIND_SECONDS);
  arena.seek(lerp(rewind.from, rewind.to, smoothstep(0, 1, rewind.share)));
  rewind.revision = arena.revision;
  if (rewind.share === 1) playback.rewind = undefined;
}

function markSelected(world: World): void {
  const { list, focused } = world.resource(Arenas), { heroId } = world.resource(Session);
  for (const arena of list) arena.selected = -1;
  const heroes = focused?.state.heroes ?? [];
  for (let i = 0; i < heroes.length; i++) {
    if (heroes[i].take.hero.id === heroId) focused!.selected = i;
  }
}
