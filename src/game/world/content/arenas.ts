import { AssetError, type Dependencies, type Fault } from "../../../../mod.ts";
import type { Level } from "../../../raid/mod.ts";
import { LevelAsset } from "./loaders.ts";

const LEVEL_FILE = /^levels\/([^/]+)\.level\.jsonc$/i;
const ARENA_ID = /^[a-z0-9][a-z0-9_-]{0,63}$/;

export function levelPath(arena: string): string {
  return `levels/${arena}.level.jsonc`;
}

export function themePath(arena: string): string {
  return `themes/${arena}.theme.jsonc`;
}

/** The bundled raid that wins an arena. */
export function showcasePath(arena: string): string {
  return `raids/${arena}.raid.jsonc`;
}

/** The bundled raid of forty heroes. */
export function fullRaidPath(arena: string): string {
  return `raids/full/${arena}.raid.jsonc`;
}

/** An arena is a file in `levels/`, and its id is the file's name. */
export async function arenaIds(assets: Pick<Dependencies, "list">): Promise<string[]> {
  return (await assets.list("levels")).flatMap((path) => LEVEL_FILE.exec(path)?.slice(1) ?? []);
}

/** Every level by arena id, in the order of the world's grid. */
export async function requireLevels(assets: Dependencies): Promise<ReadonlyMap<string, Level>> {
  const ids = await arenaIds(assets);
  if (ids.length === 0) throw new AssetError([{ file: "levels", cause: "it holds no level" }]);
  // Asking for all of them first lets them load side by side, and all their faults be reported.
  for (const id of ids) assets.load(LevelAsset, levelPath(id));
  const levels: [string, Level][] = [];
  for (const id of ids) levels.push([id, await assets.require(LevelAsset, levelPath(id))]);
  levels.sort(([, a], [, b]) => a.slot - b.slot);
  const faults = levels.flatMap((level, index) => checkArena(level, levels[index - 1]));
  if (faults.length > 0) throw new AssetError(faults);
  return new Map(levels);
}

function checkArena([id, { slot }]: [string, Level], before?: [string, Level]): Fault[] {
  const causes = [];
  if (!ARENA_ID.test(id)) causes.push("name the file with small letters, digits and hyphens");
  if (before?.[1].slot === slot) {
    causes.push(`"slot" is ${slot} here and in ${levelPath(before[0])}; each arena needs its own`);
  }
  return causes.map((cause) => ({ file: levelPath(id), cause }));
}
