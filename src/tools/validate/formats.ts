import type * as v from "valibot";
import { levelLoader as arcadeLevelLoader } from "../../arcade/level.ts";
import { keysFileSchema } from "../../engine/assets/collections/keys.ts";
import {
  type AssetLoader,
  AssetServer,
  type AssetSource,
  assetType,
  jsoncLoader,
} from "../../engine/assets/mod.ts";
import { soundBankLoader, soundBankSchema } from "../../engine/audio/bank_file.ts";
import { musicLoader, musicSchema } from "../../engine/audio/music_file.ts";
import { recordingLoader } from "../../engine/audio/recording_file.ts";
import { Score } from "../../engine/audio/sound.ts";
import { modelLoader } from "../../engine/models/loader.ts";
import { effectLoader } from "../../engine/particles/effect.ts";
import { effectSchema } from "../../engine/particles/effect_schema.ts";
import { classesLoader, levelLoader, raidLoader } from "../../game/content/loaders.ts";
import { readSave } from "../../game/saves/format.ts";
import { figuresLoader, figuresSchema } from "../../game/scenery/figures.ts";
import { type Theme, themeLoader } from "../../game/scenery/theme.ts";
import { themeSchema } from "../../game/scenery/theme_schema.ts";
import { classFileSchema, guildSchema, levelSchema, raidSchema } from "../../raid/mod.ts";
import { decodeInDeno, imageChecker } from "./images.ts";

/** A kind of JSONC content. */
export interface Format {
  readonly loader: AssetLoader;
  readonly schema: v.GenericSchema;
  /** A top-level key that only this format has, which identifies a file under any name. */
  readonly telltale: string;
}

const saveLoader: AssetLoader = {
  type: assetType("Save"),
  extensions: ["save.json"],
  load: (bytes, { path }) => readSave(bytes, path),
};

/** The game loads an arena's music later than its theme, but a wrong path is the theme's fault. */
const themeWithMusicLoader: AssetLoader<Theme> = {
  ...themeLoader,
  async load(bytes, context) {
    const theme = await themeLoader.load(bytes, context);
    if (theme.music) context.load(Score, theme.music);
    return theme;
  },
};

const keysLoader = jsoncLoader(assetType("Keys"), "assets.jsonc", keysFileSchema);

export const FORMATS: Readonly<Record<string, Format>> = {
  level: { loader: levelLoader, schema: levelSchema, telltale: "map" },
  theme: { loader: themeWithMusicLoader, schema: themeSchema, telltale: "ambient" },
  figures: { loader: figuresLoader, schema: figuresSchema, telltale: "landings" },
  effect: { loader: effectLoader, schema: effectSchema, telltale: "layers" },
  classes: { loader: classesLoader, schema: classFileSchema, telltale: "classes" },
  raid: { loader: raidLoader, schema: raidSchema, telltale: "takes" },
  save: { loader: saveLoader, schema: guildSchema, telltale: "embers" },
  sounds: { loader: soundBankLoader, schema: soundBankSchema, telltale: "sounds" },
  music: { loader: musicLoader, schema: musicSchema, telltale: "tempo" },
  assets: { loader: keysLoader, schema: keysFileSchema, telltale: "keys" },
};

const LOADERS: readonly AssetLoader[] = [
  ...Object.values(FORMATS).map(({ loader }) => loader),
  imageChecker,
  modelLoader(decodeInDeno),
  recordingLoader,
  arcadeLevelLoader,
];

export const EXTENSIONS: readonly string[] = LOADERS.flatMap(({ extensions }) => extensions);

export function hasLoader(path: string): boolean {
  const name = `.${path.split(/[\\/]/).pop()}`.toLowerCase();
  return EXTENSIONS.some((extension) => name.endsWith(`.${extension}`));
}

/** An asset server with the game's own loaders, that runs with no browser. */
export function contentServer(source: AssetSource): AssetServer {
  return LOADERS.reduce((assets, loader) => assets.addLoader(loader), new AssetServer(source));
}
