import {
  type App,
  button,
  OnEnter,
  PostUpdate,
  readContent,
  type State,
  Time,
  type World,
} from "../../../../mod.ts";
import {
  checkRaid,
  formatTick,
  packRaid,
  raidIn,
  raidSchema,
  type Recording,
  type Take,
} from "../../../raid/mod.ts";
import { attempt } from "../../session/message.ts";
import { Saves } from "../../session/saves/saves.ts";
import { Session } from "../../session/session.ts";
import { type Arena, Arenas, Playback } from "../../world/arenas/mod.ts";
import { withLocalStorage } from "../../world/local_storage.ts";
import { Screen } from "../../world/states.ts";
import { playCampaign } from "../screens/destinations.ts";
import { navigateTo } from "../screens/loading.ts";
import { dismissNotice, showNotice } from "../widgets/notices.ts";
import { inSentence } from "../widgets/wording.ts";

/** Keeps a copy of the recording under way, and offers it at the next visit if it was cut off. */
export function draftPlugin(app: App): void {
  const { world } = app;
  app.initResource(Draft);
  app.addSystems(PostUpdate, keepDraft);
  app.addSystems(OnEnter(Screen.Raid), offerDraft);
  addEventListener("pagehide", () => storeDraft(world));
  document.addEventListener("visibilitychange", () => storeDraft(world));
}

/** How often the copy is stored. A phone can kill a tab without warning, which loses this much. */
const STORE_SECONDS = 1;
const NOTICE = "draft";

class Draft {
  /** The recording last seen, and the tick up to which it has been stored. */
  recording?: Recording;
  tick = 0;
  /** When the next copy is due, in seconds of real time. */
  dueAt = 0;
  /** Whether the stored copy is of a recording that this tab has had open. */
  isOurs = false;
}

/**
 * The draft's key in `localStorage`, which is used because its writes finish before a page closes.
 */
function keyOf(world: World): string {
  return `ghostlight.recording ${world.resource(Saves).folder}`;
}

function keepDraft(world: World): void {
  const draft = world.resource(Draft), { realElapsed } = world.resource(Time);
  const recording = world.resource(Session).isCampaign
    ? world.resource(Arenas).focused?.recording
    : undefined;
  if (recording !== draft.recording) {
    Object.assign(draft, { recording, tick: recording?.state.tick, dueAt: 0 });
    if (recording) dismissNotice(world, NOTICE);
  }
  if (!recording) {
    // A committed take's copy stays until the save that holds it is written.
    if (draft.isOurs && world.resource(Saves).pending === 0) forgetDraft(world);
  } else if (realElapsed >= draft.dueAt) storeDraft(world);
}

function storeDraft(world: World): void {
  const draft = world.resource(Draft),
    { recording } = draft,
    arena = world.resource(Arenas).focused;
  if (!recording || recording !== arena?.recording || recording.state.tick === draft.tick) return;
  const { kept: _, ...present } = raidIn(world.resource(Session).guild, arena.id);
  const raid = { ...present, takes: [recording.commit()] };
  withLocalStorage((storage) => storage.setItem(keyOf(world), JSON.stringify(packRaid(raid))));
  const dueAt = world.resource(Time).realElapsed + STORE_SECONDS;
  Object.assign(draft, { tick: recording.state.tick, dueAt, isOurs: true });
}

function forgetDraft(world: World): void {
  withLocalStorage((storage) => storage.removeItem(keyOf(world)));
  world.resource(Draft).isOurs = false;
  dismissNotice(world, NOTICE);
}

function offerDraft(world: World): void {
  const found = world.resource(Session).isCampaign && storedDraft(world);
  if (!found || world.resource(Draft).isOurs) return;
  const { arena, take } = found;
  showNotice(
    world,
    NOTICE,
    `${take.hero.name}'s recording in ${inSentence(arena.encounter.level.name)} was cut off at ${
      formatTick(take.end)
    }.`,
    button("Carry on", (world) => navigateTo(world, (world) => resumeDraft(world, arena)), {
      class: "primary",
    }),
    button("Discard", forgetDraft),
  );
}

/** The stored recording, if it can be read and its hero and its edition of the arena are there. */
function storedDraft(world: World): { arena: Arena; take: Take } | undefined {
  const raid = withLocalStorage((storage) =>
    readContent("recording", storage.getItem(keyOf(world)) ?? "", raidSchema, checkRaid)
  );
  const arena = raid && world.resource(Arenas).get(raid.arena), take = raid?.takes[0];
  const hero = world.resource(Saves).guild.heroes
    .find(({ id, classId }) => id === take?.hero.id && classId === take.hero.classId);
  if (!arena || !take || !hero || take.edition !== arena.encounter.level.edition) return undefined;
  return { arena, take: { ...take, hero } };
}

/** Opens the recording where it stopped, paused, so that the player may go on or commit it. */
async function resumeDraft(world: World, arena: Arena): Promise<State> {
  const screen = await playCampaign(world, arena), take = storedDraft(world)?.take;
  dismissNotice(world, NOTICE);
  if (take && attempt(world, () => arena.record(arena.resume(take, take.end)))) {
    world.resource(Session).heroId = take.hero.id;
    world.resource(Playback).paused = true;
    world.resource(Draft).isOurs = true;
  }
  return screen;
}
