import {
  ArenaState,
  type Cast,
  castTiles,
  CYCLE_TICKS,
  type DamageType,
  type Mover,
  stepArena,
  strikeTarget,
  type Take,
  type Tile,
  TILE_COUNT,
} from "../../../raid/mod.ts";
import { columnOf, rowOf } from "../../solve/routes.ts";
import { pendingAt } from "./moments.ts";

/** What is true of an arena at one tick. Places are in tiles. */
export interface AnswerKey {
  /** The tiles that announced attacks go on to damage, each with the type of the first to land. */
  readonly danger: ReadonlyMap<number, readonly DamageType[]>;
  /** Attacks on the ground, and places to stand. */
  readonly zones: readonly { readonly name: string; readonly tiles: ReadonlySet<number> }[];
  /** Attacks that cannot be dodged, each with the place it is announced at, and how far around. */
  readonly blows: readonly { name: string; type: DamageType; at: Tile; radius: number }[];
  readonly selected: Tile | undefined;
  readonly dying: readonly Tile[];
}

/** Tiles from a target's edge within which its attack must be announced. */
const BLOW_TILES = 2;
const UNKILLABLE = 1e9;

export function answerKey(state: ArenaState, selected: number): AnswerKey {
  const { boss, heroes, encounter, tick } = state, pending = pendingAt(encounter, tick);
  const placeOf = (mover: Mover): Tile => [mover.drawnX(tick), mover.drawnY(tick)];
  const damaged = damageDealt(state, pending.filter((cast) => cast.kind === "area"));
  const first = new Map<number, Cast[]>();
  for (const [cast, tiles] of damaged) {
    for (const tile of tiles) {
      const earlier = first.get(tile) ?? [];
      if (earlier.every(({ hitTick }) => hitTick === cast.hitTick)) {
        first.set(tile, [...earlier, cast]);
      }
    }
  }
  const places = pending.filter((cast) => cast.kind === "stand")
    .map((cast) => [cast, new Set(castTiles(state, cast).indices)] as const);
  const blows = pending.filter(({ kind }) => kind === "strike" || kind === "pulse");
  return {
    danger: new Map([...first].map(([tile, casts]) => [tile, casts.map((cast) => cast.type)])),
    zones: [...damaged, ...places].flatMap(([{ name }, tiles]) =>
      tiles.size > 0 ? { name, tiles } : []
    ),
    blows: blows.map(({ name, kind, type }) => ({
      name,
      type,
      at: placeOf(kind === "strike" ? heroes[strikeTarget(state)] : boss),
      radius: BLOW_TILES + (kind === "strike" ? 0 : encounter.level.boss.radius),
    })),
    selected: selected >= 0 ? placeOf(heroes[selected]) : undefined,
    dying: heroes.filter((hero) => hero.alive && hero.health * 4 < hero.heroClass.health).map(
      placeOf,
    ),
  };
}

/**
 * Asks the rules, not the shapes: plays on in a copy of the arena with an idle witness on every
 * tile, and notes which of them each cast hurts.
 */
function damageDealt(state: ArenaState, casts: readonly Cast[]): Map<Cast, Set<number>> {
  const { encounter, heroes, tick, castsLanded } = state, [classId] = encounter.classes.keys();
  const firstId = heroes.reduce((next, { take }) => Math.max(next, take.hero.id + 1), 0);
  const witnesses = Array.from({ length: TILE_COUNT }, (_, tile): Take => ({
    hero: { id: firstId + tile, name: "Witness", classId },
    entry: [columnOf(tile), rowOf(tile)],
    inputs: [],
    end: CYCLE_TICKS,
    fingerprint: encounter.fingerprint,
    order: 0,
    muted: false,
  }));
  const copy = new ArenaState(encounter, [...heroes.map((hero) => hero.take), ...witnesses]);
  Object.assign(copy, { tick, castsLanded });
  copy.boss.health = UNKILLABLE;
  copy.heroes.forEach((hero, index) => {
    Object.assign(hero, heroes[index], { health: UNKILLABLE, attackReadyAt: Infinity });
  });

  const damaged = new Map(casts.map((cast) => [cast, new Set<number>()]));
  while (casts.some((cast) => cast.hitTick > copy.tick)) {
    stepArena(copy);
    for (const { kind, target, detail } of copy.events.slice(0, copy.eventCount)) {
      if (kind !== "hit" || target < heroes.length) continue;
      damaged.get(encounter.casts[detail])?.add(target - heroes.length);
    }
  }
  return damaged;
}
