import * as v from "valibot";
import { COLUMNS, type TilePosition } from "../grid.ts";
import {
  between,
  type ContentSchema,
  duration,
  id,
  list,
  moment,
  text,
  type Tier,
  TIERS,
  tile,
  whole,
} from "./fields.ts";

/** The kinds of object that heroes operate with light. docs/pieces.md describes each. */
export const PIECE_KINDS = [
  "station",
  "mirror",
  "beam",
  "flame",
  "brazier",
  "lantern",
  "lamp",
  "link",
  "shade",
  "ward",
] as const;
/** One of the {@linkcode PIECE_KINDS}. */
export type PieceKind = typeof PIECE_KINDS[number];

/** A tile, `"boss"`, or the id of a piece. */
export type PlaceName = TilePosition | string;
/** Ids of pieces that must all be on. Of a list inside the list, any one will do. */
export type NeedNames = (string | string[])[];

/** A named stretch of a fight. Times are in seconds. */
export interface Phase {
  /** How pieces name it in `during`. */
  id: string;
  /** Its name on screen. */
  name: string;
  /** A sentence on what it asks of the raid. */
  hint: string;
  /** When it begins. */
  at: number;
  /** How long it lasts. */
  seconds: number;
  /** The easiest tier that has it. */
  tier: Tier;
}

/** A piece as a level file gives it. Times are in seconds, and lengths in tiles. */
export interface PieceSpec {
  /** How other pieces, attacks and jobs name it. */
  id: string;
  /** What turns it on. */
  kind: PieceKind;
  /** Its name inside a sentence, such as "the east mirror". */
  name: string;
  /** The easiest tier that has it. */
  tier: Tier;
  /** When it is in play: phases, or times as [from, until]. */
  during: (string | readonly [from: number, until: number])[];
  /** It works only while these are on. */
  needs: NeedNames;
  /** How long it stays on after it was last worked. */
  holds: number;
  /** Where it is. A beam or a link starts here. */
  at: PlaceName;
  /** Further tiles that it passes through, evenly, each time it is in play. */
  path: TilePosition[];
  /** Which picture of the figures file shows it, if not its kind's own. */
  look?: string;
  /** How far a station or a mirror can be worked from, a lamp shines, or a link jumps. */
  radius?: number;
  /** How long a station, a mirror or a lantern must be worked without a break to come on. */
  warms?: number;
  /** Where a beam or a link must arrive. */
  to?: PlaceName;
  /** The mirrors that a beam passes, in order. */
  via?: string[];
  /** How long a flame lasts once taken. */
  burns?: number;
  /** A shade's health. */
  health?: number;
  /** What a shade does to every hero if it arrives. */
  damage?: number;
  /** How much of the boss's health a ward guards, beside the other wards' shares. */
  share?: number;
}

export const placeSchema: ContentSchema<PlaceName> = v.union(
  [tile, id],
  `expected a tile as [column, row], "boss", or the id of a piece`,
);

export const needsSchema: ContentSchema<NeedNames> = v.optional(
  list(v.union([id, list(id, 1, 20)], "expected the id of a piece, or a list of ids"), 0, 20),
  [],
);

const tier = v.optional(v.picklist(TIERS), "normal");

export const phaseSchema: ContentSchema<Phase> = v.strictObject({
  id,
  name: text(40),
  hint: text(200),
  at: moment,
  seconds: between(1, 120, "a length in seconds"),
  tier,
});

const span = v.union(
  [id, v.strictTuple([moment, moment])],
  "expected the id of a phase, or times as [from, until]",
);

export const pieceSchema: ContentSchema<PieceSpec> = v.strictObject({
  id,
  kind: v.picklist(PIECE_KINDS),
  name: text(60),
  tier,
  during: list(span, 1, 30),
  needs: needsSchema,
  holds: v.optional(duration, 0),
  at: v.optional(placeSchema, "boss"),
  path: v.optional(list(tile, 0, 60), []),
  look: v.optional(id),
  radius: v.optional(whole(0, COLUMNS, "a radius in tiles")),
  warms: v.optional(duration),
  to: v.optional(placeSchema),
  via: v.optional(list(id, 0, 12)),
  burns: v.optional(between(0.5, 120, "a length in seconds")),
  health: v.optional(whole(1, 100_000)),
  damage: v.optional(whole(0, 100_000)),
  share: v.optional(whole(1, 100_000)),
});
