import { readContent } from "../../src/engine/assets/mod.ts";
import {
  checkClasses,
  checkLevel,
  classFileSchema,
  compileEncounter,
  type Encounter,
  type Level,
  levelSchema,
  type Tier,
} from "../../src/raid/mod.ts";
import classFile from "../../assets/classes/guild.classes.jsonc" with { type: "text" };
import bastion from "../../assets/levels/bastion.level.jsonc" with { type: "text" };
import casino from "../../assets/levels/casino.level.jsonc" with { type: "text" };
import crucible from "../../assets/levels/crucible.level.jsonc" with { type: "text" };
import gala from "../../assets/levels/gala.level.jsonc" with { type: "text" };
import guildHouse from "../../assets/levels/guild-house.level.jsonc" with { type: "text" };
import labyrinth from "../../assets/levels/labyrinth.level.jsonc" with { type: "text" };
import mountain from "../../assets/levels/mountain.level.jsonc" with { type: "text" };
import pawnshop from "../../assets/levels/pawnshop.level.jsonc" with { type: "text" };
import sanctum from "../../assets/levels/sanctum.level.jsonc" with { type: "text" };

const files = { bastion, casino, crucible, gala, labyrinth, mountain, pawnshop, sanctum };

export const { classes } = readContent("classes", classFile, classFileSchema, checkClasses);

export const levels = new Map<string, Level>(
  Object.entries({ ...files, "guild-house": guildHouse })
    .map(([arena, text]) => [arena, readContent(arena, text, levelSchema, checkLevel)]),
);

export function shipped(arena: string, tier: Tier = "normal"): Encounter {
  const level = levels.get(arena);
  if (!level) throw new Error(`No level is called "${arena}"`);
  return compileEncounter(arena, level, tier, classes);
}
