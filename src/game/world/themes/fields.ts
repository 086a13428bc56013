import * as v from "valibot";
import { colourSchema } from "../../../../mod.ts";
import { COLUMNS, ROWS } from "../../../raid/mod.ts";

const FAR = 4000;

export function between(min: number, max: number) {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

/** A number that may be left out. */
export function amount(min: number, max: number, fallback: number, help: string) {
  return v.optional(v.pipe(between(min, max), v.description(help)), fallback);
}

export function path(help: string) {
  return v.pipe(v.string(), v.nonEmpty("expected a path"), v.description(help));
}

export function list<Item extends v.GenericSchema>(item: Item, most: number) {
  return v.optional(v.pipe(v.array(item), v.maxLength(most)), []);
}

export const tint = v.optional(colourSchema, "#fff");

export const offset = v.optional(
  v.pipe(
    v.strictTuple([between(-FAR, FAR), between(-FAR, FAR)], "expected [x, y]"),
    v.description("World units to the right and down."),
  ),
  [0, 0],
);

export const tilePosition = v.pipe(
  v.strictTuple([between(0, COLUMNS), between(0, ROWS)], "expected [column, row]"),
  v.description("Tiles from the arena's top-left corner; [0.5, 0.5] is the first tile's centre."),
);

/** Everything about a light but where it is. */
export const lightFields = {
  color: tint,
  intensity: amount(0, 5000, 200, "A hero's light is 100, and the selected hero's 400."),
  range: amount(1, FAR, 120, "World units at which the light has fallen to nothing."),
  height: v.optional(v.pipe(between(1, FAR), v.description("A low light rakes the relief."))),
  shadows: v.optional(v.boolean(), false),
  layer: v.optional(v.picklist(["atmosphere", "navigation"]), "atmosphere"),
  shape: v.optional(v.picklist(["point", "spot", "line"]), "point"),
  direction: amount(-360, 360, 0, "Where a spot or line points: degrees clockwise from the right."),
  cone: amount(1, 170, 40, "A spot's width in degrees."),
  length: amount(0, FAR, 100, "A line's length in world units."),
  animation: v.optional(
    v.picklist(["none", "flicker", "pulse", "glitter", "sweep", "spin", "orbit", "drift"]),
    "none",
  ),
  rate: amount(-3, 3, 1, "Cycles of the animation a second."),
  amount: amount(0, FAR, 0.2, "A share of the intensity; degrees to sweep; units to orbit, drift."),
  phase: amount(0, 1, 0, "Where in its cycle the animation starts."),
};

export const attachedLight = v.object({ offset, ...lightFields });

export type LightSpec = Omit<v.InferOutput<typeof attachedLight>, "offset">;
