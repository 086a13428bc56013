import { type Arena, Playback } from "../../../game/arenas/mod.ts";
import { COLUMNS, CYCLE_TICKS, Recording, ROWS, type Take } from "../../../raid/mod.ts";
import { columnOf, rowOf } from "../../solve/routes.ts";
import { Bot, type Glance } from "../eyes/bot.ts";
import { SIDES } from "../eyes/outlines.ts";
import { readPlain } from "../eyes/plain_reader.ts";
import { Room } from "../eyes/room.ts";
import { Sight, tileAt } from "../eyes/sight.ts";
import { type Legend, SignalReader } from "../eyes/signal_reader.ts";
import type { Pixels } from "../eyes/vision.ts";
import { type Finding, PLAIN } from "../findings.ts";
import { crowd, sustain, WALKING_HERO } from "./crowd.ts";
import { shootCalm } from "./exam.ts";
import { learnLegends } from "./legend.ts";
import { hardest, pose, select } from "./pose.ts";
import type { Setting, Studio } from "./studio.ts";
import { type Trial, trialsOf } from "./trials.ts";

/** The game runs at 12 frames a second, and the bot is shown every fourth. */
const FRAME_TICKS = 5, GLANCE_FRAMES = 4;
/** Before it plays, the bot watches a loop in this many screenshots, to learn what is floor. */
const STUDY_GLANCES = 24;

/** Has the bot play the same trials at each setting. */
export async function checkDodging(
  studio: Studio,
  arena: Arena,
  settings: readonly Setting[],
  trials: number,
): Promise<Finding[]> {
  await studio.show([arena], "arena");
  studio.use("emergency");
  const legend = learnLegends(studio).get("normal")!;
  pose(studio, new Map([[arena, 0]]));
  select(studio, arena, WALKING_HERO);
  const floor = studyFloor(studio, arena, legend), list = trialsOf(hardest(studio, arena), trials);
  return settings.flatMap((setting) => {
    studio.use(setting);
    return list.map((trial): Finding => {
      const hits = play(
        studio,
        arena,
        trial,
        new Room(COLUMNS, ROWS, floor),
        setting === PLAIN ? undefined : legend,
      );
      const { cast, tile } = trial, where = `${arena.id} tick ${cast.startTick}`;
      const misses = hits.slice(0, 1).map((name) =>
        `${name} hit, from [${columnOf(tile)}, ${rowOf(tile)}]`
      );
      return { measure: "dodges", row: setting, where, total: 1, misses };
    });
  });
}

function studyFloor(studio: Studio, arena: Arena, legend: Legend): number[] {
  return Array.from({ length: STUDY_GLANCES }).flatMap((_, glance) => {
    arena.seek((glance + 0.5) / STUDY_GLANCES * CYCLE_TICKS);
    sustain(arena.state);
    return [...glanceAt(studio, arena, studio.shoot(), legend).danger];
  });
}

/** Plays from an attack's first tick until it lands, and names what hit the hero. */
function play(
  studio: Studio,
  arena: Arena,
  { cast, tile }: Trial,
  room: Room,
  legend?: Legend,
): string[] {
  const playback = studio.world.resource(Playback), { encounter } = arena;
  const takes = crowd(encounter, cast.startTick, cast.startTick, cast.hitTick).takes.slice(
    0,
    WALKING_HERO,
  );
  const own: Take = {
    ...arena.takes[WALKING_HERO],
    entry: [columnOf(tile), rowOf(tile)],
    inputs: [],
  };
  const recording = new Recording(encounter, [...takes, own], own.hero, {
    fromTick: cast.startTick,
  });
  const { state } = recording, hits: string[] = [];
  sustain(state);
  arena.record(recording);
  studio.settle();
  // Without a marker the bot could never find itself, so the control is told where it starts.
  const calm = legend ? undefined : new Sight(shootCalm(studio)), bot = new Bot(room, calm && tile);
  playback.paused = false;
  studio.step(0);

  for (let frame = cast.id; state.tick < cast.hitTick; frame++) {
    const keys = bot.act(state.tick, FRAME_TICKS);
    press("keydown", keys);
    if (frame % GLANCE_FRAMES) studio.step(FRAME_TICKS);
    else bot.see(glanceAt(studio, arena, studio.shoot(FRAME_TICKS), legend ?? calm!));
    press("keyup", keys);
    for (const { kind, target, detail, tick } of arena.events.slice(0, arena.eventCount)) {
      const own = kind === "hit" && state.heroes[target] === recording.hero && tick <= cast.hitTick;
      if (own && encounter.casts[detail].kind === "area") hits.push(encounter.casts[detail].name);
    }
    sustain(state);
  }
  playback.paused = true;
  arena.record(undefined);
  return hits;
}

/** Reads a screenshot by its signals, or in plain mode against a calm one. */
function glanceAt(studio: Studio, arena: Arena, pixels: Pixels, known: Legend | Sight): Glance {
  const grid = studio.gridOf(arena), sight = new Sight(pixels), plain = known instanceof Sight;
  const { danger, selected } = plain
    ? readPlain(sight, known, grid)
    : new SignalReader(sight, known).read(grid);
  const self = plain || !selected ? undefined : tileAt(grid, selected);
  // A hero's own light hides the change under their feet, so the control allows a tile's margin.
  const margin = plain
    ? [...danger.keys()].flatMap((tile) => SIDES.map(([dx, dy]) => tile + dx + dy * COLUMNS))
    : [];
  return { tick: arena.state.tick, danger: new Set([...danger.keys(), ...margin]), self };
}

function press(type: "keydown" | "keyup", codes: readonly string[]): void {
  for (const code of codes) {
    document.body.dispatchEvent(new KeyboardEvent(type, { code, bubbles: true }));
  }
}
