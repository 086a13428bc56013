import { assetCollection, type Dependencies, fileField } from "../../../mod.ts";
import { compileEncounter } from "../../raid/mod.ts";
import type { Encounter, HeroClass, Level, Tier } from "../../raid/mod.ts";
import { ThemeAsset } from "../scenery/theme.ts";
import { requireLevels, showcasePath, themePath } from "./arenas.ts";
import { CLASSES_PATH, ClassesAsset, RaidAsset } from "./loaders.ts";

/** The arena whose raid plays behind the title. */
export const TITLE_ARENA = "crucible";

/** Keyed by level, so that an edit to one arena leaves the others' encounters as they were. */
const encounters = new WeakMap<Level, Partial<Record<Tier, Encounter>>>();

/** What the rules need. An edit to a level or a class replaces this resource with a new one. */
export class Content extends assetCollection({ levels: requireLevels, classes: requireClasses }) {
  /** The same object until the arena's level, or a class, changes. */
  encounter(arena: string, tier: Tier): Encounter {
    const level = this.levels.get(arena);
    if (!level) throw new Error(`There is no arena "${arena}"`);
    const tiers = encounters.get(level) ?? {};
    encounters.set(level, tiers);
    return tiers[tier] ??= compileEncounter(arena, level, tier, this.classes);
  }
}

/** The little that the title shows. */
export class TitleContent extends assetCollection({
  theme: fileField(ThemeAsset, themePath(TITLE_ARENA)),
  raid: fileField(RaidAsset, showcasePath(TITLE_ARENA)),
}) {}

async function requireClasses(assets: Dependencies): Promise<HeroClass[]> {
  return (await assets.require(ClassesAsset, CLASSES_PATH)).classes;
}
