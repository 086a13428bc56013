import { readOutlines } from "./outlines.ts";
import { type Grid, type Point, type Sight, tileAt } from "./sight.ts";
import { distinct, type Match, type Template } from "./template.ts";

/** What each signal looks like at one zoom. Emblems and badges are by damage type. */
export interface Legend {
  /** On a tile that is about to be hit. Empty where tiles are too small to carry one. */
  readonly emblems: ReadonlyMap<string, Template>;
  /** Under the ring of an attack that cannot be dodged. */
  readonly badges: ReadonlyMap<string, Template>;
  readonly heart: Template;
  readonly selection: Template;
}

/** What a reader makes of one arena. */
export interface Reading {
  /** The dangerous tiles, each with its damage type if that can be told. */
  readonly danger: ReadonlyMap<number, string | undefined>;
  /** The sides of tiles that bound an attack, as `tile * 4 + side`. */
  readonly edges: ReadonlySet<number>;
  readonly badges: readonly (Point & { readonly type: string })[];
  readonly selected: Point | undefined;
  readonly dying: readonly Point[];
  /** The worst ratio among the signals seen. */
  readonly contrast: number;
}

/** How much of a signal must show. The selection is large enough to be known from part of it. */
const SMALL_SIGNAL = 0.85, SELECTION = 0.6;
/** Matches fewer pixels apart than this are one signal. */
const SAME_SIGNAL = 4;

/** Finds every signal in a picture, once, for any of the arenas in it to be read. */
export class SignalReader {
  readonly #emblems: (Match & { type: string })[];
  readonly #badges: (Match & { type: string })[];
  readonly #hearts: Match[];
  readonly #selection: Match[];

  constructor(readonly sight: Sight, legend: Legend) {
    const findAll = (kind: string, templates: Iterable<readonly [string, Template]>) =>
      [...templates].flatMap(([type, template]) =>
        template.find(sight, SMALL_SIGNAL).map((match) => ({ ...match, kind, type }))
      );
    const small = distinct([
      ...findAll("heart", [["", legend.heart]]),
      ...findAll("badge", legend.badges),
      ...findAll("emblem", legend.emblems),
    ], SAME_SIGNAL);
    this.#emblems = small.filter(({ kind }) => kind === "emblem");
    this.#badges = small.filter(({ kind }) => kind === "badge");
    this.#hearts = small.filter(({ kind }) => kind === "heart");
    this.#selection = legend.selection.find(sight, SELECTION).slice(0, 1);
  }

  read(grid: Grid): Reading {
    const inside = (match: Match): boolean => tileAt(grid, match) !== undefined;
    const emblems = this.#emblems.filter(inside), dying = this.#hearts.filter(inside);
    const selection = this.#selection.filter(inside), outlines = readOutlines(this.sight, grid);
    const marks = [...emblems, ...this.#badges, ...dying, ...selection];
    return {
      danger: new Map(emblems.map((emblem) => [tileAt(grid, emblem)!, emblem.type])),
      edges: new Set(outlines.keys()),
      badges: this.#badges,
      selected: selection[0],
      dying,
      contrast: Math.min(...marks.map((mark) => mark.contrast), ...outlines.values()),
    };
  }
}
