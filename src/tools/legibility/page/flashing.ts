import { Quality, type QualityLevel } from "../../../../mod.ts";
import { type Arena, Playback, type ViewMode } from "../../../game/arenas/mod.ts";
import { fullRaidPath, showcasePath } from "../../../game/content/mod.ts";
import { CYCLE_TICKS, TICKS_PER_SECOND } from "../../../raid/mod.ts";
import { FlashMeter, MOST_FLASHING_PIXELS } from "../eyes/flashes.ts";
import type { Finding, Measure, SCREENS } from "../findings.ts";
import { BURIED_HERO, sustain, WALKING_HERO } from "./crowd.ts";
import { stormiest } from "./moments.ts";
import { hardest, pose, select, showBundled } from "./pose.ts";
import type { Studio } from "./studio.ts";

/** A stretch of play to film. */
export interface Reel {
  /** Across the cycle's end, where attacks land thickest, or as a ward breaks in the full raid. */
  readonly at: "cycle end" | "storm" | "ward";
  /** A multiple of real time, or the playhead dragged to and fro across the whole fight. */
  readonly speed: number | "scrub";
  readonly view: ViewMode;
  /** A walking crowd moves across the picture, and the close view follows the player. */
  readonly crowd: "idle" | "walking" | "raid";
  readonly setting: QualityLevel;
  readonly screen: keyof typeof SCREENS;
}

const FRAMES_PER_SECOND = 30, FRAMES = 36;
/** Flashes are a matter of large areas, so the scene is drawn at half size. Signals never are. */
const RENDER_SCALE = 0.5;
/** The limit must hold with a fifth to spare. */
const MOST_PIXELS = 0.8 * MOST_FLASHING_PIXELS;

export async function checkFlashes(studio: Studio, arena: Arena, reel: Reel): Promise<Finding[]> {
  const { world } = studio,
    playback = world.resource(Playback),
    { overrides } = world.resource(Quality);
  const speed = reel.speed === "scrub" ? 1 : reel.speed;
  const arenas = [
    arena,
    ...reel.view === "overview" ? studio.arenas.filter((each) => each !== arena) : [],
  ];
  await studio.show(arenas, reel.view);
  await arrange(studio, arenas, reel, FRAMES / FRAMES_PER_SECOND * TICKS_PER_SECOND * speed);
  overrides.renderScale = RENDER_SCALE;
  Object.assign(playback, { speed, scrubbing: reel.speed === "scrub" });
  studio.use(reel.setting);
  studio.settle();
  const where = `${arena.id} from tick ${arena.state.tick}`;
  const first = studio.shoot(),
    meter = new FlashMeter(first.width, first.height, FRAMES_PER_SECOND);
  meter.add(first);
  playback.paused = false;
  studio.step(0);
  for (let frame = 0; frame < FRAMES; frame++) {
    if (playback.scrubbing) playback.draggedTo = arena.length * Math.sin(Math.PI * frame / FRAMES);
    meter.add(studio.shoot(TICKS_PER_SECOND / FRAMES_PER_SECOND));
    if (reel.crowd !== "raid") { for (const each of arenas) sustain(each.state); }
  }
  Object.assign(playback, { paused: true, scrubbing: false, draggedTo: undefined });
  delete overrides.renderScale;
  const pace = reel.speed === "scrub" ? "scrubbed" : `${reel.at}, ${speed}×`;
  const row = `${reel.screen}, ${pace}, ${reel.view}, ${reel.crowd}, ${reel.setting}`;
  const judge = (measure: Measure, figure: number): Finding => {
    const misses = figure > MOST_PIXELS ? [`${figure} pixels flash too often`] : [];
    return { measure, row, where, total: 1, misses, figure };
  };
  return [judge("generalFlash", meter.general.worst), judge("redFlash", meter.red.worst)];
}

async function arrange(studio: Studio, arenas: Arena[], reel: Reel, ticks: number): Promise<void> {
  const [arena] = arenas;
  if (reel.crowd === "raid") {
    await showBundled(studio, arena, fullRaidPath(arena.id)) ||
      await showBundled(studio, arena, showcasePath(arena.id));
    const { outcome: { endedAt }, encounter: { wards } } = arena;
    return arena.seek(endedAt[wards.at(-2)?.index ?? -1] - ticks / 2 || 0);
  }
  const startOf = (each: Arena): number =>
    reel.at === "storm"
      ? stormiest(hardest(studio, each), ticks)
      : CYCLE_TICKS - Math.round(ticks * 2 / 3);
  pose(
    studio,
    new Map(arenas.map((each) => [each, startOf(each)])),
    reel.crowd === "idle" ? 0 : ticks,
  );
  select(studio, arena, reel.crowd === "idle" ? BURIED_HERO : WALKING_HERO);
}
