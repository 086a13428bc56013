import * as v from "valibot";
import { colourSchema, type Problem, type Schema, type Srgb } from "../assets/mod.ts";

/** Two numbers. A file may give one for both. */
export type Span = readonly [number, number];

/** One kind of particle in an effect. Lengths are world units, times seconds, angles degrees. */
export interface EffectLayer<Image = string> {
  /** The picture, best drawn in white so that `colors` shows true. */
  image: Image;
  /** Particles in a burst. A layer has this or `rate`. */
  count: number;
  /** Particles a second in a stream. */
  rate: number;
  /** The wait before the layer starts. */
  delay: number;
  /** The least and most that a particle lives. */
  life: Span;
  /** The width and height of the box in which particles start. */
  area: Span;
  /** How far along its heading a particle starts: least and most. */
  radius: Span;
  /** The middle heading, clockwise from the effect's own. */
  direction: number;
  /** The width of the fan of headings. */
  spread: number;
  /** The least and most speed at birth. */
  speed: Span;
  /** How fast speed decays, a second. */
  drag: number;
  /** Acceleration down the screen; negative rises. */
  gravity: number;
  /** How far a particle wanders from side to side. */
  sway: number;
  /** The picture's scale at birth and at death. */
  size: Span;
  /** The most a particle turns in a second, either way. */
  spin: number;
  /** Points the picture's right side along the heading. */
  align: boolean;
  /** The colours it passes through. */
  colors: Srgb[];
  /** Its own light: 0 is lit by the scene, 1 shows in full, and more blooms. */
  glow: number;
  /** Its greatest opacity. */
  alpha: number;
  /** The share of its life spent fading in. */
  fadeIn: number;
  /** The share of its life spent fading out. */
  fadeOut: number;
}

/** An `.effect.jsonc` file. */
export interface EffectFile {
  /** The format's version. */
  version: 1;
  /** Drawn in order. */
  layers: EffectLayer[];
}

const MAX_PARTICLES = 2000;
const FAR = 10_000;

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));

function amount(min: number, max: number, fallback: number, help: string) {
  return v.optional(v.pipe(between(min, max), v.description(help)), fallback);
}

function span(min: number, max: number, fallback: number, help: string) {
  const one = between(min, max);
  return v.optional(
    v.pipe(
      v.union([one, v.strictTuple([one, one])], `expected one or two numbers, ${min} to ${max}`),
      v.description(help),
      v.transform((value): Span => typeof value === "number" ? [value, value] : value),
    ),
    fallback,
  );
}

const layerSchema = v.object({
  image: v.pipe(v.string(), v.description("The picture's path.")),
  count: v.optional(v.pipe(between(0, MAX_PARTICLES), v.integer()), 0),
  rate: amount(0, MAX_PARTICLES, 0, "Particles a second, for a stream."),
  delay: amount(0, 60, 0, "Seconds before the layer starts."),
  life: span(0.01, 60, 1, "Seconds a particle lives: least and most."),
  area: span(0, FAR, 0, "Width and height of the box in which particles start."),
  radius: span(0, FAR, 0, "How far along its heading a particle starts."),
  direction: amount(-360, 360, 0, "The middle heading, in degrees clockwise from the right."),
  spread: amount(0, 360, 360, "The width of the fan of headings, in degrees."),
  speed: span(-FAR, FAR, 0, "Units a second at birth: least and most."),
  drag: amount(0, 100, 0, "How fast speed decays."),
  gravity: amount(-FAR, FAR, 0, "Acceleration down the screen."),
  sway: amount(0, FAR, 0, "How far a particle wanders from side to side."),
  size: span(0, 100, 1, "The picture's scale at birth and at death."),
  spin: amount(0, FAR, 0, "The most degrees a second that a particle turns."),
  align: v.optional(v.boolean(), false),
  colors: v.optional(v.pipe(v.array(colourSchema), v.minLength(1), v.maxLength(16)), ["#fff"]),
  glow: amount(0, 8, 1, "0 is lit by the scene, 1 shows in full, more blooms."),
  alpha: amount(0, 1, 1, "The greatest opacity."),
  fadeIn: amount(0, 1, 0, "The share of its life spent fading in."),
  fadeOut: amount(0, 1, 0.5, "The share of its life spent fading out."),
});

/** The shape of an `.effect.jsonc` file. */
export const effectSchema: Schema<EffectFile> = v.object({
  version: v.literal(1),
  layers: v.pipe(v.array(layerSchema), v.minLength(1), v.maxLength(16)),
});

export function checkEffect({ layers }: EffectFile): Problem[] {
  const problems: Problem[] = [];
  layers.forEach(({ count, rate, life }, index) => {
    const report = (message: string, ...key: string[]) =>
      problems.push({ path: ["layers", index, ...key], message });
    if ((count > 0) === (rate > 0)) {
      report(`give either "count", for a burst, or "rate", for a stream`);
    }
    if (life[0] > life[1]) report("put the shorter life first", "life");
    if (rate * life[1] > MAX_PARTICLES) {
      report(`this keeps over ${MAX_PARTICLES} particles alive; lower "rate" or "life"`, "rate");
    }
  });
  return problems;
}
