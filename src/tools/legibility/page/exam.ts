import { type QualityLevel, Telegraph, Visibility, type World } from "../../../../mod.ts";
import type { Arena } from "../../../game/arenas/mod.ts";
import { Depth } from "../../../game/scenery/depth.ts";
import { Sight } from "../eyes/sight.ts";
import { SignalReader } from "../eyes/signal_reader.ts";
import { type Pixels, simulate, VISIONS } from "../eyes/vision.ts";
import type { Results } from "../findings.ts";
import type { AnswerKey } from "./answer_key.ts";
import { hiddenTiles, solidPixels } from "./cover.ts";
import { learnLegends } from "./legend.ts";
import { MARKERS, type StillMeasure } from "./marking.ts";
import type { Studio } from "./studio.ts";

/** Takes still pictures, has each read by every kind of eyes, and marks the readings. */
export class Exam {
  readonly results: Results = { findings: [], plates: [] };

  constructor(readonly studio: Studio, readonly measures: readonly StillMeasure[]) {}

  /** Judges the present moment at each level, in each arena that has a key. Returns the pictures. */
  sit(levels: readonly QualityLevel[], keys: ReadonlyMap<Arena, AnswerKey>): Pixels[] {
    // Learnt only now, since the zoom depends on the tier that was posed.
    const legends = learnLegends(this.studio);
    const { studio } = this, { findings } = this.results, solid = solidPixels(studio, Depth.Ground);
    return levels.map((row) => {
      studio.use(row);
      const calm = this.measures.includes("tiles") ? shootCalm(studio) : undefined;
      const pixels = studio.shoot(), earlier = findings.length;
      for (const [vision, legend] of legends) {
        const reader = new SignalReader(new Sight(pixels, vision), legend);
        for (const [arena, key] of keys) {
          const grid = studio.gridOf(arena),
            where = `${arena.id} tick ${arena.state.tick}, ${vision}`;
          const reading = reader.read(grid, calm && new Sight(calm, vision)),
            hidden = hiddenTiles(solid, pixels.width, reading.labels, grid);
          for (const measure of this.measures) {
            findings.push({ measure, row, where, ...MARKERS[measure](reading, key, grid, hidden) });
          }
        }
      }
      const missed = findings.slice(earlier).find(({ misses }) => misses.length > 0);
      if (missed) this.print(pixels, missed.where.split(",")[0], row, true);
      return pixels;
    });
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

/** The same frame with no marks and no telegraphs: a better memory of the calm than any player has. */
export function shootCalm(studio: Studio): Pixels {
  const pixels = studio.meddling(
    (world) => showTelegraphs(world, false),
    () => studio.shootUnmarked(),
  );
  showTelegraphs(studio.world, true);
  return pixels;
}

function showTelegraphs(world: World, visible: boolean): void {
  world.query(Visibility).with(Telegraph).each((visibility) => void (visibility.visible = visible));
}
