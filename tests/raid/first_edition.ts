import { readContent } from "../../src/engine/assets/mod.ts";
import {
  checkLevel,
  classFileSchema,
  compileEncounter,
  type Encounter,
  levelSchema,
  type Tier,
} from "../../src/raid/mod.ts";
import classFile from "../../assets/editions/1/guild.classes.jsonc" with { type: "text" };
import bastion from "../../assets/editions/1/bastion.level.jsonc" with { type: "text" };
import casino from "../../assets/editions/1/casino.level.jsonc" with { type: "text" };
import crucible from "../../assets/editions/1/crucible.level.jsonc" with { type: "text" };
import gala from "../../assets/editions/1/gala.level.jsonc" with { type: "text" };
import guildHouse from "../../assets/editions/1/guild-house.level.jsonc" with { type: "text" };
import labyrinth from "../../assets/editions/1/labyrinth.level.jsonc" with { type: "text" };
import mountain from "../../assets/editions/1/mountain.level.jsonc" with { type: "text" };
import pawnshop from "../../assets/editions/1/pawnshop.level.jsonc" with { type: "text" };
import sanctum from "../../assets/editions/1/sanctum.level.jsonc" with { type: "text" };

const levels = {
  bastion,
  casino,
  crucible,
  gala,
  labyrinth,
  mountain,
  pawnshop,
  sanctum,
  "guild-house": guildHouse,
};

/** The first release's levels and classes, by their paths among the assets. */
export const FIRST_EDITION: Record<string, string> = Object.fromEntries([
  ["editions/1/guild.classes.jsonc", classFile],
  ...Object.entries(levels).map(([arena, text]) => [`editions/1/${arena}.level.jsonc`, text]),
]);

export function released(arena: string, tier: Tier = "normal"): Encounter {
  const level = readContent(
    arena,
    FIRST_EDITION[`editions/1/${arena}.level.jsonc`],
    levelSchema,
    checkLevel,
  );
  return compileEncounter(
    arena,
    level,
    tier,
    readContent("classes", classFile, classFileSchema).classes,
  );
}
