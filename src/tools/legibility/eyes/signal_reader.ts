import { readOutlines, SIDES } from "./outlines.ts";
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
  /** The sides of tiles that bound an attack, as `tile * 4 + side`, each with its contrast. */
  readonly edges: ReadonlyMap<number, number>;
  readonly badges: readonly (Point & { readonly type: string })[];
  readonly selected: Point | undefined;
  readonly dying: readonly Point[];
  /** The worst ratio among the other signals seen. */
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
    const selection = this.#selection.filter(inside), edges = readOutlines(this.sight, grid);
    const markers = [...this.#badges.filter(inside), ...dying, ...selection];
    const seen = new Map(emblems.map((emblem) => [tileAt(grid, emblem)!, emblem.type]));
    const pointers = selection.map(({ x, y }) => ({ x, y: y - grid.tile }));
    const covered = [...this.#badges, ...dying, ...pointers].flatMap((marker) =>
      tilesAround(grid, marker)
    )
      .filter((tile) => isEnclosed(tile, seen, edges, grid));
    return {
      danger: new Map([...covered.map((tile) => [tile, undefined] as const), ...seen]),
      edges,
      badges: this.#badges,
      selected: selection[0],
      dying,
      contrast: Math.min(...[...emblems, ...markers].map((mark) => mark.contrast)),
    };
  }
}

function tilesAround(grid: Grid, { x, y }: Point): number[] {
  const offsets = [-1, 0, 1].map((tiles) => tiles * grid.tile);
  return offsets.flatMap((dy) =>
    offsets.flatMap((dx) => tileAt(grid, { x: x + dx, y: y + dy }) ?? [])
  );
}

/**
 * A marker may cover a tile's emblem. The tile is still plainly in an attack if the pattern runs
 * into it from two sides with no outline between, or from one and it carries the outline itself.
 */
function isEnclosed(
  tile: number,
  emblems: ReadonlyMap<number, string>,
  edges: ReadonlyMap<number, number>,
  { columns }: Grid,
): boolean {
  const open = SIDES.filter(([dx, dy], side) => {
    const neighbour = tile + dx + dy * columns;
    return emblems.has(neighbour) && !edges.has(neighbour * 4 + (side + 2) % 4);
  });
  const outlined = SIDES.some((_, side) => edges.has(tile * 4 + side));
  return open.length >= (outlined ? 1 : 2);
}
