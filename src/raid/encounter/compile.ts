import type { Area } from "../content/area.ts";
import { type Attack, volleySize } from "../content/attack.ts";
import type { HeroClass } from "../content/classes.ts";
import { isOnTier, type Tier } from "../content/fields.ts";
import type { Level } from "../content/level.ts";
import { COLUMNS, fillRect, isSolid, NO_TILES, type TilePosition, tilesWhere } from "../grid.ts";
import { hashText, mix, shuffled } from "../hash.ts";
import { TICKS_PER_SECOND, toTicks } from "../time.ts";
import {
  type Cast,
  current,
  type Encounter,
  type Gate,
  isClosed,
  type Stride,
  strideAt,
} from "./encounter.ts";
import { jobsOf } from "./jobs.ts";
import { endOf, needsOf, phasesOf, type Piece, piecesOf } from "./pieces.ts";
import { anchorOf, covers, outline } from "./shapes.ts";

const EXECUTION_TICKS = toTicks(0.5);
const EVERYWHERE: Area = { circle: { radius: 100 } };

/** How long a shade's harm shows before the shade arrives, in seconds. */
const ARRIVAL_WARNING = 1.5;

type Script = Pick<Encounter, "level" | "rules" | "strides" | "layouts">;
type Footprint = Pick<Cast, "shape" | "tiles" | "origin">;

/**
 * Converts a checked level into exact ticks and tiles for one tier.
 *
 * @param arena The arena's id.
 * @param level A level as read from its file.
 * @param tier The difficulty.
 * @param classes The classes that the level plays with.
 */
export function compileEncounter(
  arena: string,
  level: Level,
  tier: Tier,
  classes: readonly HeroClass[],
): Encounter {
  const gates = level.gates.map(({ rects, closed }): Gate => ({
    rects,
    closed: closed.map(([from, until]) => [toTicks(from), toTicks(until)]),
  }));
  const rules = level.tiers[tier];
  const script = { level, rules, strides: stridesOf(level), layouts: layoutsOf(level, gates) };
  const byId = piecesOf(level, tier), pieces = [...byId.values()];
  const wards = pieces.filter(({ kind }) => kind === "ward");
  const endTick = endOf(wards.flatMap(({ spans }) => spans));
  return {
    ...script,
    endTick,
    pieces,
    wards,
    phases: [...phasesOf(level, tier).values()],
    jobs: jobsOf(level, tier, byId, endTick),
    arena,
    tier,
    gates,
    classes: new Map(classes.map((heroClass) => [heroClass.id, heroClass])),
    fingerprint: fingerprintOf(level),
    mendTicks: level.boss.mends.map(toTicks),
    casts: [...level.attacks, ...arrivalsOf(level, byId)]
      .filter((attack) => isOnTier(attack.tier, tier))
      .flatMap((attack) => castsOf(attack, script, byId))
      .filter((cast) => cast.hitTick <= endTick)
      .sort((a, b) => a.hitTick - b.hitTick)
      .map((cast, id) => ({ id, ...cast })),
    boons: level.boons.flatMap(({ at, seconds, ...boon }) =>
      at.map((time) => ({ ...boon, startTick: toTicks(time), endTick: toTicks(time + seconds) }))
    ),
  };
}

/**
 * Hashes where and when things happen. Names, damage and pay are left out, so they may be tuned.
 */
function fingerprintOf({ map, boss, attacks, gates, boons, phases, pieces }: Level): number {
  // Only a level that has pieces lists them, so that older levels keep their fingerprints.
  const light = pieces.length === 0 ? [] : [
    phases.map(({ id, at, seconds, tier }) => [id, at, seconds, tier]),
    pieces.map(({ name: _, look: _look, share: _share, health: _health, ...piece }) => piece),
    attacks.map(({ unless, reach }) => [unless, reach]),
  ];
  return hashText(JSON.stringify([
    map,
    [boss.radius, boss.start, boss.moves],
    attacks.map((
      { kind, tier, at, areas, volley, stagger, seed, bodies },
    ) => [kind, tier, at, areas, volley, stagger, seed, bodies]),
    gates,
    boons.map((each) => [each.tile, each.at, each.seconds]),
    ...light,
  ]));
}

/** Turns each shade's arrival into a pulse that hurts every hero, unless the shade is banished. */
function arrivalsOf({ pieces }: Level, byId: ReadonlyMap<string, Piece>): Attack[] {
  return pieces.flatMap(({ id, name, damage }): Attack[] => {
    const shade = byId.get(id);
    if (!shade || !damage) return [];
    return [{
      name,
      damage,
      kind: "pulse",
      type: "death",
      tier: "normal",
      at: [shade.spans[0].endTick / TICKS_PER_SECOND],
      warning: ARRIVAL_WARNING,
      areas: [],
      stagger: 0,
      unless: [id],
    }];
  });
}

function stridesOf({ boss }: Level): Stride[] {
  const strides: Stride[] = [{ from: boss.start, to: boss.start, startTick: 0, ticks: 1 }];
  for (const { at, to, seconds } of boss.moves) {
    const from = strides[strides.length - 1].to;
    strides.push({ from, to, startTick: toTicks(at), ticks: toTicks(seconds) });
  }
  return strides;
}

function layoutsOf({ map }: Level, gates: readonly Gate[]): Encounter["layouts"] {
  const walls = tilesWhere((x, y) => isSolid(map[y][x]));
  const changes = new Set([0, ...gates.flatMap((gate) => gate.closed.flat())]);
  return [...changes].sort((a, b) => a - b).map((startTick) => {
    const rects = gates.filter((gate) => isClosed(gate, startTick)).flatMap((gate) => gate.rects);
    const solid = walls.mask.slice();
    for (const rect of rects) fillRect(solid, rect);
    return { startTick, solid };
  });
}

function castsOf(
  attack: Attack,
  script: Script,
  pieces: ReadonlyMap<string, Piece>,
): Omit<Cast, "id">[] {
  const { name, kind, type, areas, seed } = attack;
  const { power, crowd } = script.rules;
  const size = volleySize(attack);
  const lead = toTicks(attack.warning);
  const footprints = new Map<string, Footprint>();
  const casts: Omit<Cast, "id">[] = [];
  let deck = areas;
  for (let i = 0; i < attack.at.length * size; i++) {
    if (seed !== undefined && i % areas.length === 0) deck = shuffled(areas, mix(seed, i));
    const hitTick = toTicks(attack.at[Math.floor(i / size)] + (i % size) * attack.stagger);
    casts.push({
      name,
      kind,
      type,
      damage: Math.floor(attack.damage * power / 100),
      lingerDamage: Math.floor((attack.lingers?.damage ?? 0) * power / 100),
      lingerTicks: toTicks(attack.lingers?.seconds ?? 0),
      bodies: (attack.bodies ?? 0) * crowd,
      reach: attack.reach ?? 2 * COLUMNS,
      unless: needsOf(attack.unless, pieces),
      ...kind === "strike"
        ? { shape: { kind: "target" }, tiles: NO_TILES, origin: undefined }
        : footprintOf(deck[i % deck.length], hitTick, script, footprints),
      // Build-up, warning and danger share the lead as 2 : 3 : 1.
      startTick: hitTick - lead,
      warningTick: hitTick - Math.round(lead * 2 / 3),
      dangerTick: hitTick - Math.round(lead / 6),
      hitTick,
      endTick: hitTick + EXECUTION_TICKS,
    });
  }
  return casts;
}

/** The tiles that an area covers; a pulse has none. `known` lets equal areas share one result. */
function footprintOf(
  area: Area | undefined,
  hitTick: number,
  { level: { map }, strides, layouts }: Script,
  known: Map<string, Footprint>,
): Footprint {
  const stride = current(strides, hitTick);
  const boss: TilePosition = [strideAt(stride, hitTick, 0), strideAt(stride, hitTick, 1)];
  const layout = current(layouts, hitTick);
  const key = JSON.stringify([area, area && anchorOf(area, boss), area?.flare && layout.startTick]);
  const ground = { map, boss, opaque: layout.solid };
  const footprint = known.get(key) ?? {
    shape: outline(area ?? {}, boss),
    origin: area?.flare && (area.flare.at ?? boss),
    // Gate tiles are included, because a hero can be standing on one when it closes.
    tiles: tilesWhere((x, y) => !isSolid(map[y][x]) && covers(area ?? EVERYWHERE, ground, x, y)),
  };
  known.set(key, footprint);
  return footprint;
}
