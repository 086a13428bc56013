import { type AssetLoader, assetType, didYouMean, jsoncLoader } from "../../../../mod.ts";
import type { Dependencies, Problem } from "../../../../mod.ts";
import { checkClasses, checkLevel, checkRaid, classMentions } from "../../../raid/mod.ts";
import { classFileSchema, levelSchema, raidSchema } from "../../../raid/mod.ts";
import type { ClassFile, Level, Raid } from "../../../raid/mod.ts";

export const ClassesAsset = assetType<ClassFile>("Classes");
export const LevelAsset = assetType<Level>("Level");
export const RaidAsset = assetType<Raid>("Raid");

export const CLASSES_PATH = "classes/guild.classes.jsonc";

export const classesLoader = jsoncLoader(
  ClassesAsset,
  "classes.jsonc",
  classFileSchema,
  checkClasses,
);

export const levelLoader: AssetLoader<Level> = {
  type: LevelAsset,
  extensions: ["level.jsonc"],
  async load(_, context) {
    const checkClass = await classChecker(context);
    return context.parse(levelSchema, (level) => [
      ...checkLevel(level),
      ...classMentions(level).flatMap(({ id, path }) => checkClass(id, path)),
    ]);
  },
};

export const raidLoader: AssetLoader<Raid> = {
  type: RaidAsset,
  extensions: ["raid.jsonc"],
  async load(_, context) {
    const checkClass = await classChecker(context);
    return context.parse(raidSchema, (raid) => [
      ...checkRaid(raid),
      ...raid.takes.flatMap(({ hero }, index) =>
        checkClass(hero.classId, ["takes", index, "hero"])
      ),
    ]);
  },
};

async function classChecker(
  assets: Dependencies,
): Promise<(id: string, path: Problem["path"]) => Problem[]> {
  const ids = (await assets.require(ClassesAsset, CLASSES_PATH)).classes.map(({ id }) => id);
  return (id, path) =>
    ids.includes(id) ? [] : [{ path, message: `no class is called "${id}"${didYouMean(id, ids)}` }];
}
