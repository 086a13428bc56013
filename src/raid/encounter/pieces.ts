import { isOnTier, type Tier } from "../content/fields.ts";
import type { Level } from "../content/level.ts";
import type { NeedNames, PieceKind, PieceSpec, PlaceName } from "../content/piece.ts";
import type { TilePosition } from "../grid.ts";
import { CYCLE_TICKS, toTicks } from "../time.ts";

/** The ticks from `startTick` until just before `endTick`. */
export interface TickSpan {
  /** The first tick. */
  readonly startTick: number;
  /** The tick after the last. */
  readonly endTick: number;
}

/** A named stretch of a fight. */
export interface PhaseSpan extends TickSpan {
  /** Its name on screen. */
  readonly name: string;
  /** What it asks of the raid. */
  readonly hint: string;
}

/** Somewhere in an arena, which may move: a path of tiles, another piece, or the boss. */
export type Place = readonly TilePosition[] | Piece | "boss";

/** Groups of pieces. They are met while each group has a piece that is on. */
export type Needs = readonly (readonly Piece[])[];

/** A piece on one tier, in ticks. See `PieceSpec` for what each field means. */
export interface Piece {
  /** Its place in the encounter's `pieces`, and in an arena's. */
  readonly index: number;
  readonly id: string;
  readonly kind: PieceKind;
  readonly name: string;
  readonly look: string;
  /** When it is in play, in order. */
  readonly spans: readonly TickSpan[];
  readonly needs: Needs;
  readonly warmTicks: number;
  readonly holdTicks: number;
  readonly at: Place;
  readonly to: Place;
  readonly via: readonly Piece[];
  readonly radius: number;
  readonly burnTicks: number;
  /** A shade's health, or the part of the boss's that a ward guards. */
  readonly health: number;
}

/**
 * Whether `tick` is inside a span.
 *
 * @param span The span to test.
 * @param tick A tick of the cycle.
 */
export function isWithin({ startTick, endTick }: TickSpan, tick: number): boolean {
  return tick >= startTick && tick < endTick;
}

/**
 * Whether two spans share a tick.
 *
 * @param a One span.
 * @param b The other.
 */
export function overlaps(a: TickSpan, b: TickSpan): boolean {
  return a.startTick < b.endTick && b.startTick < a.endTick;
}

/**
 * The span of a piece that is under way at `tick`, else its next, else its last.
 *
 * @param piece One of the encounter's pieces.
 * @param tick A tick of the cycle.
 */
export function spanAt({ spans }: Piece, tick: number): TickSpan {
  let i = 0;
  while (i < spans.length - 1 && spans[i].endTick <= tick) i++;
  return spans[i];
}

/**
 * Whether a piece can be worked at `tick`.
 *
 * @param piece One of the encounter's pieces.
 * @param tick A tick of the cycle.
 */
export function isInPlay(piece: Piece, tick: number): boolean {
  return isWithin(spanAt(piece, tick), tick);
}

/** The phases that a tier has, by id. */
export function phasesOf({ phases }: Level, tier: Tier): Map<string, PhaseSpan> {
  return new Map(
    phases.filter((phase) => isOnTier(phase.tier, tier)).map(({ id, name, hint, at, seconds }) => [
      id,
      { name, hint, startTick: toTicks(at), endTick: toTicks(at + seconds) },
    ]),
  );
}

/** When a fight ends: as the last of its wards' spans does, or else with the cycle. */
export function endOf(wardSpans: readonly TickSpan[]): number {
  return wardSpans.length > 0 ? Math.max(...wardSpans.map((span) => span.endTick)) : CYCLE_TICKS;
}

/** The pieces that a tier has, by id. Its wards share out the boss's health. */
export function piecesOf(level: Level, tier: Tier): Map<string, Piece> {
  const phases = phasesOf(level, tier), { health } = level.tiers[tier];
  const allSpansOf = ({ during }: PieceSpec): TickSpan[] =>
    during.flatMap((span) =>
      typeof span === "string"
        ? phases.get(span) ?? []
        : { startTick: toTicks(span[0]), endTick: toTicks(span[1]) }
    ).sort((a, b) => a.startTick - b.startTick);
  const onTier = level.pieces.filter((spec) => isOnTier(spec.tier, tier));
  const endTick = endOf(onTier.flatMap((spec) => spec.kind === "ward" ? allSpansOf(spec) : []));
  // A harder tier's later stretches may be given by their times alone.
  const spansOf = (spec: PieceSpec) => allSpansOf(spec).filter((span) => span.startTick < endTick);
  const specs = onTier.filter((spec) => spansOf(spec).length > 0);
  const allShares = specs.reduce((sum, { share = 0 }) => sum + share, 0);

  const pieces = new Map<string, Piece>();
  let shares = 0;
  for (const spec of specs) {
    const { id, kind, name, share = 0, path } = spec;
    const healthUpTo = (shares: number) => Math.ceil(health * shares / allShares);
    pieces.set(id, {
      index: pieces.size,
      id,
      kind,
      name,
      look: spec.look ?? kind,
      spans: spansOf(spec),
      needs: needsOf(spec.needs, pieces),
      warmTicks: toTicks(spec.warms ?? 0),
      holdTicks: toTicks(spec.holds),
      at: placeOf(spec.at, pieces, path),
      to: placeOf(spec.to ?? "boss", pieces),
      via: (spec.via ?? []).flatMap((id) => pieces.get(id) ?? []),
      radius: spec.radius ?? 1,
      burnTicks: toTicks(spec.burns ?? 0),
      health: kind === "ward" ? healthUpTo(shares + share) - healthUpTo(shares) : spec.health ?? 0,
    });
    shares += share;
  }
  return pieces;
}

/** Leaves out the pieces that this tier lacks, so that a harder one can add to a ward's needs. */
export function needsOf(names: NeedNames, pieces: ReadonlyMap<string, Piece>): Needs {
  return names.map((need) => [need].flat().flatMap((id) => pieces.get(id) ?? []))
    .filter((group) => group.length > 0);
}

/** Resolves a place's name. The name of a piece that this tier lacks resolves to the boss. */
export function placeOf(
  name: PlaceName,
  pieces: ReadonlyMap<string, Piece>,
  path: readonly TilePosition[] = [],
): Place {
  return typeof name === "string" ? pieces.get(name) ?? "boss" : [name, ...path];
}

/**
 * Whether a place is a piece, and so has a state.
 *
 * @param place A path of tiles, a piece, or the boss.
 */
export function isPiece(place: Place): place is Piece {
  return place !== "boss" && "kind" in place;
}
