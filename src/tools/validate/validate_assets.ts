import { distinctFaults } from "../../engine/assets/fault.ts";
import {
  decodeText,
  didYouMean,
  type Fault,
  type Handle,
  memorySource,
} from "../../engine/assets/mod.ts";
import { locator } from "../../engine/assets/text/locate.ts";
import { arenaIds, requireLevels, themePath } from "../../game/content/arenas.ts";
import { type Theme, ThemeAsset } from "../../game/scenery/theme.ts";
import type { Level } from "../../raid/mod.ts";
import { contentServer, EXTENSIONS, hasLoader } from "./formats.ts";

export interface Validation {
  /** What each file was read as, by path. */
  readonly values: ReadonlyMap<string, unknown>;
  readonly faults: readonly Fault[];
}

/** Checks a whole assets folder: each file, and that its arenas fit together. */
export async function validateAssets(files: ReadonlyMap<string, Uint8Array>): Promise<Validation> {
  const assets = contentServer(memorySource(Object.fromEntries(files)));
  const paths = [...files.keys()].filter((path) => path !== "manifest.json");
  const handles = paths.filter(hasLoader).map((path) => assets.loadUntyped(path));
  const arenas = assets.compose("levels", async (dependencies) => {
    for (const id of await arenaIds(dependencies)) dependencies.load(ThemeAsset, themePath(id));
    return requireLevels(dependencies);
  });
  await Promise.allSettled([...handles, arenas].map((handle) => assets.ready(handle)));

  const strays = [...arenas.value ?? []].flatMap(([id, level]) => {
    const theme = assets.load(ThemeAsset, themePath(id));
    return strayAttacks(theme, level, files.get(theme.path) ?? new Uint8Array());
  });

  // The game would pass over these in silence.
  const misnamed = paths.filter((path) => /\.jsonc?(\.txt)?$/i.test(path) && !hasLoader(path));
  const endings = EXTENSIONS.filter((each) => each.includes("json")).map((each) => `.${each}`);
  const cause = `the game does not read a file so named; expected one of: ${endings.join(", ")}`;
  return {
    values: new Map(handles.map(({ path, value }) => [path, value])),
    faults: distinctFaults([
      ...assets.faults(),
      ...strays,
      ...misnamed.map((file) => ({ file, cause })),
    ]),
  };
}

/** Effects that a theme gives to attacks its level does not have, and that would never play. */
function strayAttacks({ path, value }: Handle<Theme>, level: Level, source: Uint8Array): Fault[] {
  const names = level.attacks.map(({ name }) => name);
  return Object.keys(value?.attacks ?? {}).filter((name) => !names.includes(name)).map((name) => ({
    file: path,
    ...locator(decodeText(source))(["attacks", name]),
    cause: `the level has no attack called "${name}"${didYouMean(name, names)}`,
  }));
}
