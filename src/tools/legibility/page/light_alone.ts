import type { QualityLevel } from "../../../../mod.ts";
import type { Arena } from "../../../game/arenas/mod.ts";
import { Depth } from "../../../game/scenery/depth.ts";
import { isSolid } from "../../../raid/mod.ts";
import { readLight } from "../eyes/light_reader.ts";
import { Sight } from "../eyes/sight.ts";
import { VISIONS } from "../eyes/vision.ts";
import type { Finding, Measure } from "../findings.ts";
import { hiddenTiles, markCover, solidPixels } from "./cover.ts";
import { shootCalm } from "./exam.ts";
import { nameOf } from "./marking.ts";
import { hardMoments } from "./moments.ts";
import { hardest, pose } from "./pose.ts";
import { selectAndAsk } from "./stills.ts";
import type { Studio } from "./studio.ts";

/** At an arena's hardest moments: what the light tells with the marks off, and how much the marks cover. */
export async function checkLight(
  studio: Studio,
  arena: Arena,
  levels: readonly QualityLevel[],
  most: number,
): Promise<Finding[]> {
  await studio.show([arena], "arena");
  return hardMoments(hardest(studio, arena)).slice(0, most).flatMap((tick, index) => {
    pose(studio, new Map([[arena, tick]]));
    const { danger } = selectAndAsk(studio, [arena], index).get(arena)!;
    const figures = solidPixels(studio, Depth.Boss), grid = studio.gridOf(arena);
    // Nobody can stand on a wall, so light that spills on to one misleads nobody.
    const { map } = arena.encounter.level;
    const walls = new Set([...map.join("")].flatMap((letter, tile) => isSolid(letter) ? tile : []));
    return levels.flatMap((row): Finding[] => {
      studio.use(row);
      const marked = studio.shoot(), unmarked = studio.shootUnmarked(), calm = shootCalm(studio);
      const hidden = hiddenTiles(figures, marked.width, [], grid),
        truth = danger.difference(hidden);
      const where = `${arena.id} tick ${tick}`;
      const lit = VISIONS.flatMap((vision): Finding[] => {
        const seen = readLight(new Sight(unmarked, vision), new Sight(calm, vision), grid)
          .difference(hidden).difference(walls);
        const mark = (
          measure: Measure,
          asked: Set<number>,
          right: Set<number>,
          fault: string,
        ): Finding => ({
          measure,
          row,
          where: `${where}, ${vision}`,
          total: asked.size,
          misses: [...asked.difference(right)].map((tile) => `${nameOf(tile)} ${fault}`),
        });
        return [
          mark("litTiles", truth, seen, "is not lit"),
          mark("litOnly", seen, truth, "is lit but safe"),
        ];
      });
      return [{ measure: "covered", row, where, ...markCover(figures, marked, unmarked) }, ...lit];
    });
  });
}
