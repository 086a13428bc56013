import * as v from "valibot";
import { didYouMean, type Problem } from "../../../../mod.ts";
import { amount, attachedLight, offset, path } from "./fields.ts";

const change = {
  x: amount(-500, 500, 0, "World units to the right."),
  y: amount(-500, 500, 0, "World units down."),
  turn: amount(-720, 720, 0, "Degrees clockwise about the pivot."),
  scale: amount(-1, 4, 0, "Growth: 0.1 is a tenth larger."),
  glow: amount(-1, 6, 0, "Added to the strength of its glowing parts, which is 1."),
};

const partSchema = v.object({
  name: v.string(),
  image: path("The part's picture."),
  parent: v.optional(v.pipe(v.string(), v.description("The part that it moves with."))),
  at: offset,
  pivot: offset,
  mirrored: v.optional(v.pipe(v.boolean(), v.description("Adds a twin on the left.")), false),
  idle: v.optional(
    v.object({
      ...change,
      period: amount(0.5, 120, 3, "Seconds for one swing to and fro."),
      phase: amount(0, 1, 0, "Where in the swing it starts."),
      spin: amount(-720, 720, 0, "Degrees a second of steady turning."),
    }),
    {},
  ),
  windup: v.optional(v.object(change), {}),
  strike: v.optional(v.object(change), {}),
});

export const rigSchema = v.object({
  light: v.optional(attachedLight),
  effect: v.optional(path("A stream that follows the boss while it lives.")),
  parts: v.pipe(v.array(partSchema), v.minLength(1), v.maxLength(64)),
});

export type Part = v.InferOutput<typeof partSchema>;

export function checkParts(parts: readonly Part[]): Problem[] {
  const names = parts.map(({ name }) => name);
  const parentOf = (part: Part) => parts.find(({ name }) => name === part.parent);
  return parts.flatMap((part, index): Problem[] => {
    const problem = (key: string, message: string) => [{
      path: ["boss", "parts", index, key],
      message,
    }];
    if (names.indexOf(part.name) < index) {
      return problem("name", `"${part.name}" is already a part`);
    }
    if (part.parent === undefined) return [];
    if (!parentOf(part)) {
      return problem(
        "parent",
        `no part is called "${part.parent}"${didYouMean(part.parent, names)}`,
      );
    }
    let above = parentOf(part);
    for (let step = 0; above && above !== part && step < parts.length; step++) {
      above = parentOf(above);
    }
    return above === part ? problem("parent", `"${part.name}" would hang from itself`) : [];
  });
}
