import { median, type Point, type Sight, Tone } from "./sight.ts";
import { contrast } from "./vision.ts";

/** One place where a template was recognised. */
export interface Match extends Point {
  /** The share of its pale pixels, or of its dark ones if less, that look as they should. */
  readonly likeness: number;
  readonly contrast: number;
}

/** In a specimen on mid-grey, the signal's two tones lie beyond these; soft edges lie between. */
const SURELY_PALE = 0.4, SURELY_DARK = 0.02;
/** A search starts from this many of the pale pixels, since any one may be covered. */
const ANCHORS = 4;
/** A place gets a full comparison only if a few of these probes find both tones. */
const PROBES = 10, PROBES_NEEDED = 4;

/** What a signal looks like: its pale pixels, its dark ones, and those just beside it. */
export class Template {
  /** Offsets from the signal's place, in a picture as wide as the specimen's. */
  readonly #pale: number[] = [];
  readonly #dark: number[] = [];
  readonly #beside: number[];

  /** Learns from a specimen that lies within `reach` pixels of `place`, on mid-grey. */
  constructor({ luminance, width }: Sight, place: Point, reach: number) {
    const origin = Math.floor(place.y) * width + Math.floor(place.x), whole = Math.floor(reach);
    for (let dy = -whole; dy <= whole; dy++) {
      for (let offset = dy * width - whole; offset <= dy * width + whole; offset++) {
        if (luminance[origin + offset] >= SURELY_PALE) this.#pale.push(offset);
        if (luminance[origin + offset] <= SURELY_DARK) this.#dark.push(offset);
      }
    }
    if (this.#pale.length === 0 || this.#dark.length === 0) {
      throw new Error("A signal in the legend lacks a pale tone or a dark one.");
    }
    const own = new Set([...this.#pale, ...this.#dark]);
    const around = this.#dark.flatMap((at) => [at - 2, at + 2, at - 2 * width, at + 2 * width]);
    this.#beside = [...new Set(around).difference(own)];
  }

  /** Every place where at least `least` of it shows, best first. Near-twins are left in. */
  find(sight: Sight, least: number): Match[] {
    const { tones, width } = sight, found = new Map<number, Match>();
    const anchors = spread(this.#pale, ANCHORS);
    const paleProbes = spread(this.#pale, PROBES), darkProbes = spread(this.#dark, PROBES);
    for (const pixel of sight.pale) {
      for (const anchor of anchors) {
        const at = pixel - anchor;
        let hits = 0;
        for (let i = 0; i < PROBES; i++) {
          if (tones[at + paleProbes[i]] === Tone.Pale && tones[at + darkProbes[i]] === Tone.Dark) {
            hits++;
          }
        }
        if (hits < PROBES_NEEDED || found.has(at)) continue;
        const likeness = Math.min(
          shareOf(tones, at, this.#pale, Tone.Pale, least),
          shareOf(tones, at, this.#dark, Tone.Dark, least),
        );
        if (likeness < least) continue;
        const x = at % width + 0.5, y = Math.floor(at / width) + 0.5;
        found.set(at, { x, y, likeness, contrast: this.#contrastAt(sight, at) });
      }
    }
    return [...found.values()].sort((a, b) => b.likeness - a.likeness);
  }

  #contrastAt({ luminance }: Sight, at: number): number {
    const levels = (offsets: number[]): number[] =>
      offsets.map((offset) => luminance[at + offset] ?? 0);
    return twoToneContrast(
      median(levels(this.#pale)),
      median(levels(this.#dark)),
      levels(this.#beside),
    );
  }
}

/** A signal stands out from a pixel beside it by its better tone. This is its worst such ratio. */
export function twoToneContrast(pale: number, dark: number, beside: readonly number[]): number {
  const ratios = beside.map((ground) => Math.max(contrast(pale, ground), contrast(dark, ground)));
  return Math.min(contrast(pale, dark), ...ratios);
}

/** Keeps the best of any matches that are nearer to each other than `apart`. */
export function distinct<M extends Match>(matches: readonly M[], apart: number): M[] {
  const kept: M[] = [];
  for (const match of matches.toSorted((a, b) => b.likeness - a.likeness)) {
    const near = ({ x, y }: M): boolean =>
      Math.abs(x - match.x) < apart && Math.abs(y - match.y) < apart;
    if (!kept.some(near)) kept.push(match);
  }
  return kept;
}

/** Gives up, with 0, once the share cannot reach `least`. */
function shareOf(
  tones: Uint8Array,
  at: number,
  offsets: number[],
  tone: number,
  least: number,
): number {
  let wrong = 0;
  for (const offset of offsets) {
    if (tones[at + offset] !== tone && ++wrong > offsets.length * (1 - least)) return 0;
  }
  return 1 - wrong / offsets.length;
}

function spread(offsets: readonly number[], count: number): number[] {
  return Array.from(
    { length: count },
    (_, i) => offsets[Math.floor((i + 0.5) / count * offsets.length)],
  );
}
