import { Transform } from "../../engine/render/mod.ts";

/** Each has its own colour and its own pattern. */
export type DamageKind = "physical" | "magical" | "fire" | "ice" | "poison" | "death";

/** What is lit, in world units from the telegraph's transform. `target` is that point itself. */
export type TelegraphShape =
  | { readonly kind: "target" }
  | { readonly kind: "circle"; readonly x: number; readonly y: number; readonly radius: number }
  | {
    readonly kind: "line";
    readonly x: number;
    readonly y: number;
    readonly toX: number;
    readonly toY: number;
    readonly width: number;
  }
  | { readonly kind: "tiles" };

/** Some cells of a grid whose top-left corner is the telegraph's transform. */
export interface MarkedTiles {
  /** Cells in a row of the grid. */
  readonly columns: number;
  /** World units a cell. */
  readonly tileSize: number;
  /** Not zero where a cell is marked, row by row. Give a new array to change the marks. */
  readonly mask: Uint8Array;
}

/** The length in seconds of each of a telegraph's phases. */
export interface PhaseLengths {
  /** It appears and brightens. */
  readonly buildUp: number;
  /** It pulses slowly. */
  readonly warning: number;
  /** It pulses faster and faster. */
  readonly danger: number;
  /** It has landed, and fades. */
  readonly execution: number;
}

/**
 * Announces an attack with light, which the budget may dim, and with signals, which it may not.
 *
 * @example
 * ```ts
 * import { Telegraph } from "@ghostlight/engine";
 *
 * const tiles = { columns: 3, tileSize: 19, mask: Uint8Array.of(0, 1, 0, 1, 1, 1, 0, 1, 0) };
 * new Telegraph({ damage: "ice", shape: { kind: "tiles" }, tiles, start: 12 });
 * ```
 */
export class Telegraph {
  /** The components that are added with this one, if they are missing. */
  static readonly requires: readonly (new () => object)[] = [Transform];
  /** What it asks: to leave its tiles, to stand on them, or to endure what cannot be dodged. */
  intent: "avoid" | "stand" | "endure" = "avoid";
  /** Its colour and pattern. */
  damage: DamageKind = "physical";
  /** The shape of its light, if it has no `tiles`. */
  shape: TelegraphShape = { kind: "target" };
  /** The tiles to mark: pass the very ones that the rules will damage. Without, a shield marks whom it will hit. */
  tiles: MarkedTiles | undefined = undefined;
  /** When it appears, on its zone's clock. */
  start = 0;
  /** How long each phase lasts. */
  phases: PhaseLengths = { buildUp: 1, warning: 1.5, danger: 0.5, execution: 0.5 };
  /** How many heroes a place to stand needs. */
  needed = 1;
  /** How many stand there now. */
  present = 0;

  /** For an attack on one target: where it comes from, in world units from the transform. */
  from: { readonly x: number; readonly y: number } | undefined = undefined;

  /** Takes any of the fields. */
  constructor(fields?: Partial<Telegraph>) {
    Object.assign(this, fields);
  }
}
