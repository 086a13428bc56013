import { type Arbitrary, array, constantFrom, integer, record, tuple } from "fast-check";
import { CYCLE_TICKS, type Encounter, packInput, type Take } from "../../src/raid/mod.ts";
import { classes } from "./shipped.ts";

/** Bursts of one action at walking pace, with pauses between, as a player's inputs are. */
export const randomInputs: Arbitrary<number[]> = array(
  tuple(integer({ min: 0, max: 90 }), integer({ min: 0, max: 9 }), integer({ min: 1, max: 6 })),
  { maxLength: 50, size: "max" },
).map((bursts) => {
  let tick = 0;
  return bursts.flatMap(([pause, action, count]) => {
    tick += pause;
    return Array.from({ length: count }, () => packInput(tick += action % 2 ? 11 : 8, action));
  }).filter((input) => input < packInput(CYCLE_TICKS, 0));
});

export function randomTakes({ level, fingerprint }: Encounter): Arbitrary<Take[]> {
  const one = record({
    classId: constantFrom(...classes.map(({ id }) => id)),
    entry: constantFrom(...level.entries),
    inputs: randomInputs,
    end: integer({ min: 600, max: CYCLE_TICKS }),
  });
  return array(one, { minLength: 2, maxLength: 8 }).map((all) =>
    all.map(({ classId, entry, inputs, end }, id) => {
      const hero = { id, name: `Hero ${id}`, classId };
      return {
        hero,
        entry,
        inputs,
        start: 0,
        end,
        fingerprint,
        edition: level.edition,
        order: id,
        muted: false,
      };
    })
  );
}
