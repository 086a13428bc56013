import { type Check, readContent, type Schema } from "../../engine/assets/mod.ts";
import {
  checkClasses,
  checkLevel,
  classFileSchema,
  compileEncounter,
  type Encounter,
  type Levels,
  levelSchema,
  type Tier,
} from "../../raid/mod.ts";

const LEVEL_SUFFIX = ".level.jsonc";

/** The levels and classes that the proofs are about. */
export interface Content {
  readonly levels: Levels;
  encounter(arena: string, tier: Tier): Encounter;
}

export function readFile<T>(path: string, schema: Schema<T>, check: Check<T>): T {
  return readContent(path, Deno.readFileSync(path), schema, check);
}

export function readGameContent(): Content {
  const { classes } = readFile("assets/classes/guild.classes.jsonc", classFileSchema, checkClasses);
  const names = [...Deno.readDirSync("assets/levels")].map((entry) => entry.name);
  const levels = new Map(
    names.filter((name) => name.endsWith(LEVEL_SUFFIX)).map((name) => [
      name.slice(0, -LEVEL_SUFFIX.length),
      readFile(`assets/levels/${name}`, levelSchema, (level) => [
        ...checkLevel(level),
        ...level.party.flatMap((id, i) =>
          classes.some((known) => known.id === id)
            ? []
            : [{ path: ["party", i], message: `no class is called "${id}"` }]
        ),
      ]),
    ]),
  );
  return {
    levels,
    encounter(arena, tier) {
      const level = levels.get(arena);
      if (!level) throw new Error(`No level is called "${arena}"`);
      return compileEncounter(arena, level, tier, classes);
    },
  };
}
