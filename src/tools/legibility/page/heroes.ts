import { loaded, type QualityLevel, scatter, Sprite } from "../../../../mod.ts";
import { FEET, FIGURE_SCALE, ghostScale } from "../../../game/presentation/scenery/fight/heroes.ts";
import { type Arena, TILE } from "../../../game/world/arenas/mod.ts";
import { fullRaidPath, showcasePath } from "../../../game/world/content/mod.ts";
import {
  columnOf,
  isWalkable,
  rowOf,
  TILE_COUNT,
  type TilePosition,
  within,
} from "../../../raid/mod.ts";
import type { Finding } from "../findings.ts";
import { FigureTemplate } from "../readers/figures.ts";
import { centrePixelOf, Sight } from "../readers/sight.ts";
import type { Vision } from "../readers/vision.ts";
import { Card, SPACING } from "./card.ts";
import { pick } from "./crowd.ts";
import type { GameHarness } from "./harness.ts";
import { showBundled } from "./pose.ts";

const MOST_ASKED = 8;
/** An empty place that is asked about is at least this many tiles from any hero. */
const EMPTY_TILES = 3;

/**
 * Asks, at a seeded moment of each bundled raid, whether a hero stands in each of some places:
 * where one has a tile alone, and as many where there is nobody.
 */
export async function checkHeroes(
  harness: GameHarness,
  arena: Arena,
  levels: readonly QualityLevel[],
): Promise<Finding[]> {
  await harness.show([arena], "arena");
  const findings: Finding[] = [];
  for (const [index, path] of [showcasePath(arena.id), fullRaidPath(arena.id)].entries()) {
    if (!await showBundled(harness, arena, path)) continue;
    const legends = learnFigures(harness, arena);
    arena.seek((0.3 + 0.6 * scatter(arena.slot, index)) * (arena.outcome.killTick ?? 0));
    harness.settle();
    const { heroes, tick } = arena.state,
      present = heroes.filter((hero) => hero.alive),
      grid = harness.gridOf(arena);
    const alone = present.filter((hero) =>
      present.every((other) => other === hero || other.x !== hero.x || other.y !== hero.y)
    );
    const taken = alone.slice(0, MOST_ASKED).map((
      hero,
    ): TilePosition => [hero.drawnX(tick), hero.drawnY(tick)]);
    const floor = Array.from(
      { length: TILE_COUNT },
      (_, tile): TilePosition => [columnOf(tile), rowOf(tile)],
    ).filter(([x, y]) =>
      isWalkable(arena.encounter, x, y, tick) &&
      present.every((hero) => !within(hero.x - x, hero.y - y, EMPTY_TILES))
    );
    const empty = taken.map((_, i) => pick(floor, tick, i));
    for (const row of levels) {
      harness.use(row);
      const pixels = harness.shoot();
      for (const [vision, figures] of legends) {
        const sight = new Sight(pixels, vision);
        const isHeroAt = ([x, y]: TilePosition) =>
          figures.some((figure) => figure.isAt(sight, centrePixelOf(grid, x, y + FEET / TILE)));
        const imagined = empty.filter(isHeroAt), lost = taken.filter((place) => !isHeroAt(place));
        const name = (place: TilePosition) => `[${place.map(Math.round).join(", ")}]`;
        findings.push({
          measure: "heroes",
          row: `${row}, ${index === 0 ? "showcase" : "forty"}`,
          where: `${path} tick ${tick}, ${vision}`,
          total: taken.length + imagined.length,
          misses: [
            ...lost.map((place) => `the hero at ${name(place)} not found`),
            ...imagined.map((place) => `a hero imagined at ${name(place)}`),
          ],
        });
      }
    }
  }
  return findings;
}

function learnFigures(harness: GameHarness, arena: Arena): Map<Vision, FigureTemplate[]> {
  const card = new Card(harness), { classes } = loaded(loaded(arena.theme!).figures);
  const scales = new Set([FIGURE_SCALE, ghostScale(arena.takes.length)]);
  const places = [...scales].flatMap((scale) =>
    [...classes.values()].map(({ image }) =>
      Object.assign(card.add(new Sprite({ image, anchorY: 0.95, emission: 0 })), {
        scaleX: scale,
        scaleY: scale,
      })
    )
  );
  return card.study((cutout, toScreen) =>
    places.map((place) =>
      new FigureTemplate(cutout, toScreen(place), Math.floor(SPACING / 3), place.scaleY)
    )
  );
}
