import { Telegraph, Visibility, type World } from "../../../../mod.ts";
import type { Arena } from "../../../game/arenas/mod.ts";
import { readPlain } from "../eyes/plain_reader.ts";
import { type Grid, Sight } from "../eyes/sight.ts";
import { SignalReader } from "../eyes/signal_reader.ts";
import { type Pixels, simulate, VISIONS } from "../eyes/vision.ts";
import { PLAIN, type Results } from "../findings.ts";
import type { AnswerKey } from "./answer_key.ts";
import { learnLegends, type Legends } from "./legend.ts";
import { MARKERS, type StillMeasure } from "./marking.ts";
import type { Setting, Studio } from "./studio.ts";

/** Takes still pictures at one zoom, has each read by every kind of eyes, and marks the readings. */
export class Exam {
  readonly results: Results = { findings: [], plates: [] };
  readonly #legends: Legends;

  constructor(readonly studio: Studio, readonly measures: readonly StillMeasure[]) {
    this.#legends = learnLegends(studio);
  }

  /** Judges the present moment in each arena that has a key, and returns the picture. */
  sit(setting: Setting, keys: ReadonlyMap<Arena, AnswerKey>, row: string = setting): Pixels {
    const { studio } = this, { findings } = this.results, earlier = findings.length;
    studio.use(setting);
    const calm = setting === PLAIN ? shootCalm(studio) : undefined, pixels = studio.shoot();
    for (const [vision, legend] of this.#legends) {
      const sight = new Sight(pixels, vision), before = calm && new Sight(calm, vision);
      const reader = before
        ? { read: (grid: Grid) => readPlain(sight, before, grid) }
        : new SignalReader(sight, legend);
      for (const [arena, key] of keys) {
        const grid = studio.gridOf(arena),
          where = `${arena.id} tick ${arena.state.tick}, ${vision}`;
        const reading = reader.read(grid);
        for (const measure of this.measures) {
          findings.push({ measure, row, where, ...MARKERS[measure](reading, key, grid) });
        }
      }
    }
    const missed = !calm && findings.slice(earlier).find(({ misses }) => misses.length > 0);
    if (missed) this.print(pixels, missed.where.split(",")[0], row, true);
    return pixels;
  }

  /** Keeps a picture for the contact sheet. */
  print(pixels: Pixels, arena: string, caption: string, missed = false): void {
    const { width, height, data } = pixels;
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const image = new ImageData(new Uint8ClampedArray(data), width, height);
    canvas.getContext("2d", { willReadFrequently: true })!.putImageData(image, 0, 0);
    const dataUrl = canvas.toDataURL(missed ? "image/png" : "image/jpeg");
    this.results.plates.push({ arena, caption, dataUrl, missed });
  }

  /** Keeps a picture as each deficiency shows it. */
  printDeficiencies(pixels: Pixels, arena: string): void {
    const deficiencies = VISIONS.filter((vision) => vision !== "normal");
    for (const vision of deficiencies) this.print(simulate(pixels, vision), arena, vision);
  }
}

/** The same frame without its telegraphs: a better memory of the calm than any player has. */
export function shootCalm(studio: Studio): Pixels {
  const pixels = studio.meddling((world) => showTelegraphs(world, false), () => studio.shoot());
  showTelegraphs(studio.world, true);
  return pixels;
}

function showTelegraphs(world: World, visible: boolean): void {
  world.query(Visibility).with(Telegraph).each((visibility) => void (visibility.visible = visible));
}
