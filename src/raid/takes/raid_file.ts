import * as v from "valibot";
import { MAX_HEROES } from "../content/attack.ts";
import {
  type Fault,
  id,
  list,
  type Schema,
  text,
  type Tier,
  TIERS,
  tile,
  version,
  whole,
} from "../content/fields.ts";
import { CYCLE_TICKS } from "../time.ts";
import { printableName } from "./hero_name.ts";
import { decodeInputs, encodeInputs, MAX_INPUTS } from "./input_codec.ts";
import type { Hero, Take } from "./take.ts";

/** The takes in one arena, and the tier they face. */
export interface Raid {
  /** The arena's id. */
  readonly arena: string;
  /** The difficulty chosen. */
  readonly tier: Tier;
  /** At most one for each hero. */
  readonly takes: readonly Take[];
}

/** The longest name a hero may have. */
export const MAX_NAME_LENGTH = 24;
export const counter = whole(0, 2 ** 31);

export const heroSchema: Schema<Hero> = v.strictObject({
  id: counter,
  name: v.pipe(text(MAX_NAME_LENGTH), v.transform((name) => printableName(name) || "Nameless")),
  classId: id,
});

const inputsSchema = v.pipe(
  v.string(),
  v.maxLength(4 * MAX_INPUTS, "this recording is longer than any take can be"),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    const inputs = decodeInputs(dataset.value);
    if (!inputs) addIssue({ message: "this recording is damaged, or runs past the cycle" });
    return inputs ?? NEVER;
  }),
);

const takeSchema = v.strictObject({
  hero: heroSchema,
  entry: tile,
  inputs: inputsSchema,
  end: whole(0, CYCLE_TICKS, "a tick"),
  fingerprint: whole(0, 2 ** 32 - 1),
  order: counter,
  muted: v.optional(v.boolean(), false),
});

/** Reads what {@linkcode packRaid} wrote. Follow it with {@linkcode checkRaid}. */
export const raidSchema: Schema<Raid> = v.pipe(
  v.strictObject({
    version,
    arena: id,
    tier: v.picklist(TIERS),
    takes: list(takeSchema, 0, MAX_HEROES),
  }),
  v.transform(({ arena, tier, takes }) => ({ arena, tier, takes })),
);

/** A raid as compact JSON data, for a file, a save or a link. */
export function packRaid({ arena, tier, takes }: Raid): Record<string, unknown> {
  const packed = takes.map(({ inputs, muted, ...take }) => ({
    ...take,
    ...muted && { muted },
    inputs: encodeInputs(inputs),
  }));
  return { version: 1, arena, tier, takes: packed };
}

/** Everything wrong with a raid that passed {@linkcode raidSchema}. */
export function checkRaid({ takes }: Raid): Fault[] {
  return takes.flatMap(({ hero }, i) =>
    takes.findIndex((take) => take.hero.id === hero.id) < i
      ? [{ path: ["takes", i, "hero", "id"], message: `hero ${hero.id} already has a take` }]
      : []
  );
}
