import { Quality } from "../../../../mod.ts";
import { type Arena, Playback, type ViewMode } from "../../../game/arenas/mod.ts";
import { CYCLE_TICKS, TICKS_PER_SECOND } from "../../../raid/mod.ts";
import { FlashMeter, MOST_FLASHING_PIXELS } from "../eyes/flashes.ts";
import type { Finding, Measure } from "../findings.ts";
import { BURIED_HERO, sustain, WALKING_HERO } from "./crowd.ts";
import { stormiest } from "./moments.ts";
import { hardest, pose, select } from "./pose.ts";
import type { Setting, Studio } from "./studio.ts";

/** A stretch of play to film. */
export interface Reel {
  /** Across the cycle's end, or where attacks land thickest on the same ground. */
  readonly at: "cycle end" | "storm";
  readonly speed: number;
  readonly view: ViewMode;
  /** A walking crowd moves across the picture, and the close view follows the player. */
  readonly crowd: "idle" | "walking";
  readonly setting: Setting;
}

const FRAMES_PER_SECOND = 30, FRAMES = 40;
/** Flashes are a matter of large areas, so the scene is drawn at half size. Signals never are. */
const RENDER_SCALE = 0.5;

export async function checkFlashes(studio: Studio, arena: Arena, reel: Reel): Promise<Finding[]> {
  const { world } = studio,
    playback = world.resource(Playback),
    { overrides } = world.resource(Quality);
  const others = reel.view === "overview" ? studio.arenas.filter((each) => each !== arena) : [];
  const arenas = [arena, ...others],
    ticks = FRAMES / FRAMES_PER_SECOND * TICKS_PER_SECOND * reel.speed;
  const startOf = (each: Arena): number =>
    reel.at === "storm"
      ? stormiest(hardest(studio, each), ticks)
      : CYCLE_TICKS - Math.round(ticks * 2 / 3);
  await studio.show(arenas, reel.view);
  pose(
    studio,
    new Map(arenas.map((each) => [each, startOf(each)])),
    reel.crowd === "idle" ? 0 : ticks,
  );
  select(studio, arena, reel.crowd === "idle" ? BURIED_HERO : WALKING_HERO);
  overrides.renderScale = RENDER_SCALE;
  playback.speed = reel.speed;
  studio.use(reel.setting);

  const where = `${arena.id} from tick ${arena.state.tick}`;
  const first = studio.shoot(),
    meter = new FlashMeter(first.width, first.height, FRAMES_PER_SECOND);
  meter.add(first);
  playback.paused = false;
  studio.step(0);
  for (let frame = 0; frame < FRAMES; frame++) {
    meter.add(studio.shoot(TICKS_PER_SECOND / FRAMES_PER_SECOND));
    for (const each of arenas) sustain(each.state);
  }
  playback.paused = true;
  delete overrides.renderScale;

  const { general, red } = meter,
    row = `${reel.at}, ${reel.speed}×, ${reel.view}, ${reel.crowd}, ${reel.setting}`;
  const judge = (measure: Measure, figure: number): Finding => {
    const misses = figure > MOST_FLASHING_PIXELS ? [`${figure} pixels flash too often`] : [];
    return { measure, row, where, total: 1, misses, figure };
  };
  return [judge("generalFlash", general.worst), judge("redFlash", red.worst)];
}
