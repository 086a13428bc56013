import { Quality, RenderSettings } from "../../../../mod.ts";
import { type Arena, GRID_COLUMNS } from "../../../game/arenas/mod.ts";
import { median, Sight } from "../eyes/sight.ts";
import { type Finding, LIGHT_BUDGET, type Results } from "../findings.ts";
import type { AnswerKey } from "./answer_key.ts";
import { Exam, shootCalm } from "./exam.ts";
import { busiestMoment } from "./moments.ts";
import { hardest, pose } from "./pose.ts";
import { selectAndAsk } from "./stills.ts";
import type { Studio } from "./studio.ts";

/** A telegraph's light shows if it makes its ground this many times as bright. */
const LIT_GAIN = 1.02;

/**
 * Reads a row of arenas, each at its busiest, in a window wide enough for all three. Every signal
 * must show, and as many of the attacks on the ground must be lit as the budget can hold.
 */
export async function checkThreeFights(
  studio: Studio,
  row: number,
  budget: number,
): Promise<Results> {
  const middle = row * GRID_COLUMNS + 1, { overrides } = studio.world.resource(Quality);
  const arenas = [middle, middle - 1, middle + 1].flatMap((slot) =>
    studio.arenas.filter((arena) => arena.slot === slot)
  );
  await studio.show(arenas, "arena");
  const exam = new Exam(studio, ["tiles", "selected", "dying", "attacks", "contrast", "time"]);
  pose(studio, new Map(arenas.map((arena) => [arena, busiestMoment(hardest(studio, arena))])));
  const keys = selectAndAsk(studio, arenas, row);
  overrides.lights = budget;
  exam.sit(["ultra", "emergency"], keys);
  exam.results.findings.push(markLights(studio, keys));
  delete overrides.lights;
  return exam.results;
}

/** Compares the light alone, with the telegraphs and without. Emergency has no scenery to confuse it. */
function markLights(studio: Studio, keys: ReadonlyMap<Arena, AnswerKey>): Finding {
  const settings = studio.world.resource(RenderSettings);
  settings.view = "lighting";
  const lit = new Sight(studio.shoot()), calm = new Sight(shootCalm(studio));
  settings.view = "lit";
  const unlit = [...keys].flatMap(([arena, { zones }]) => {
    const grid = studio.gridOf(arena), now = lit.tileMeans(grid), before = calm.tileMeans(grid);
    return zones.filter((zone) => {
      const own = [...zone.tiles].filter((tile) =>
        zones.every((other) => other === zone || !other.tiles.has(tile))
      );
      const tiles = own.length > 0 ? own : [...zone.tiles];
      return median(tiles.map((tile) => now[tile] / before[tile])) < LIT_GAIN;
    }).map(({ name }) => `${name} in ${arena.id} has no light`);
  });
  const count = (kind: "zones" | "blows"): number =>
    [...keys.values()].flatMap((key): unknown[] => [...key[kind]]).length;
  const total = Math.min(count("zones"), LIGHT_BUDGET - count("blows"));
  const misses = unlit.slice(count("zones") - total);
  const where = [...keys.keys()].map(({ id }) => id).join(", ");
  return { measure: "lights", row: "emergency", where, total, misses };
}
