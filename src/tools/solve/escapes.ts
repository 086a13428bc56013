import {
  type Cast,
  columnOf,
  type Encounter,
  formatTick,
  isWalkable,
  Routes,
  rowOf,
  STEP_TICKS,
  tileIndex,
  toTicks,
  UNREACHABLE,
} from "../../raid/mod.ts";
import { SHARP } from "./skill.ts";

/** A "stand here" zone must be within reach of everyone this short a walk from the boss. */
const FIGHTING_TICKS = 10 * STEP_TICKS;
/** A hero who has just come in gets this long to leave marked ground. */
const ENTRY_TICKS = toTicks(2);

/**
 * Tries every attack from every tile it covers: after reacting, a hero on foot must reach a tile
 * that nothing landing at that tick covers. Returns a line for each attack that leaves no way out.
 */
export function findTraps(encounter: Encounter): string[] {
  const routes = new Routes();
  const floor = floorOf(encounter);
  return encounter.casts.flatMap((cast) => {
    if (cast.kind !== "area" && cast.kind !== "stand") return [];
    const together = encounter.casts
      .filter((other) => other.kind === "area" && other.hitTick === cast.hitTick);
    const moments = momentsOf(encounter, cast);
    const open = floor.filter((tile) =>
      moments.every((tick) => isWalkable(encounter, columnOf(tile), rowOf(tile), tick))
    );
    const havens = open.filter((tile) =>
      together.every((other) => !other.tiles.mask[tile]) &&
      (cast.kind === "area" || cast.tiles.mask[tile])
    );
    const time = cast.hitTick - cast.startTick - SHARP.reactionTicks;
    routes.search(encounter, havens, moments, time);
    const starts = cast.kind === "area"
      ? open.filter((tile) => cast.tiles.mask[tile])
      : nearBoss(encounter, cast.startTick).filter((tile) => open.includes(tile));
    const stuck = starts.find((tile) => routes.ticks[tile] === UNREACHABLE);
    if (stuck === undefined) return [];
    const place = `[${columnOf(stuck)}, ${rowOf(stuck)}]`;
    return [`${cast.name} at ${formatTick(cast.hitTick)} leaves too little time from ${place}`];
  });
}

/** Returns a line for each job whose hero comes in under an attack that is about to land. */
export function findBadEntries({ jobs, casts }: Encounter): string[] {
  return jobs.flatMap(({ id, entry, startTick }) =>
    casts.filter(({ kind, hitTick, tiles }) =>
      kind === "area" && tiles.mask[tileIndex(...entry)] && hitTick > startTick &&
      hitTick < startTick + ENTRY_TICKS
    ).map(({ name, hitTick }) =>
      `${id} comes in just before ${name} lands there at ${formatTick(hitTick)}`
    )
  );
}

/** One tick from each arrangement of the walls while a cast is showing. */
function momentsOf({ layouts }: Encounter, { startTick, hitTick }: Cast): number[] {
  const changes = layouts.map((layout) => layout.startTick);
  return [startTick, ...changes.filter((tick) => tick > startTick && tick < hitTick)];
}

/** Every tile that a hero can ever walk to, which leaves out sealed corners of a map. */
export function floorOf(encounter: Encounter): number[] {
  const routes = new Routes();
  let tiles = encounter.level.entries.map(([x, y]) => tileIndex(x, y));
  for (const { startTick } of encounter.layouts) {
    tiles = [...routes.search(encounter, tiles, [startTick], UNREACHABLE).reached];
  }
  return tiles;
}

function nearBoss(encounter: Encounter, tick: number): number[] {
  const { strides } = encounter;
  const [x, y] = (strides.findLast((stride) => stride.startTick <= tick) ?? strides[0]).to;
  return new Routes().search(encounter, [tileIndex(x, y)], [tick], FIGHTING_TICKS).reached;
}
