import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { AssetLoader, AssetServer, Fault } from "../../engine/assets/mod.ts";
import type { Files } from "./files.ts";

/**
 * Checks that the files of an assets folder fit together, such as that each door leads to a level.
 * It gets a server that has loaded them all, and their bytes by path.
 */
export type FolderCheck = (
  assets: AssetServer,
  files: ReadonlyMap<string, Uint8Array>,
) => readonly Fault[] | Promise<readonly Fault[]>;

/** What the tools need to know of a game. Paths start at its `root`. */
export interface GameOptions {
  /** The folder that holds `index.html` and `assets/`. By default the current one. */
  readonly root?: string;
  /** Used in messages and for the zip. By default the folder's name. */
  readonly name?: string;
  /** The module that starts the game. By default `src/main.ts`. */
  readonly entry?: string;
  /** The game's own loaders, so that `validate` and `build` check their files too. */
  readonly loaders?: readonly AssetLoader[];
  /** Runs after every file has been checked alone. */
  readonly check?: FolderCheck;
  /** A module that exports only `devPlugin`. A build swaps that for an empty list of plugins. */
  readonly devModule?: string;
  /** More pages to serve and publish beside the game: for each folder, a maker of its files by path. */
  readonly sections?: Readonly<Record<string, () => Promise<Map<string, Uint8Array>>>>;
}

/** A game with every path absolute and every default filled in. */
export interface Game {
  root: string;
  name: string;
  entry: string;
  assets: string;
  shaders: string;
  loaders: readonly AssetLoader[];
  check?: FolderCheck;
  devModule?: string;
  sections: Readonly<Record<string, () => Promise<Files>>>;
  /** By a top-level key that only one format has, the ending of that format's files. */
  telltales?: Readonly<Record<string, string>>;
  /** A subfolder by which a folder other than `assets` is known to be a whole set of them. */
  landmark?: string;
  /** Modules that only a built page loads. */
  releaseScripts?: readonly string[];
  /** Gives more files for a built site, from those that its page needs and their fingerprint. */
  moreFiles?: (files: Files, version: string) => Promise<Files>;
}

export function resolveGame(options: GameOptions = {}): Game {
  const root = realpathSync(options.root ?? ".");
  return {
    root,
    name: options.name ?? basename(root),
    entry: resolve(root, options.entry ?? "src/main.ts"),
    assets: resolve(root, "assets"),
    shaders: resolve(root, "shaders"),
    loaders: options.loaders ?? [],
    check: options.check,
    sections: options.sections ?? {},
    devModule: options.devModule && resolve(root, options.devModule),
  };
}

/** A name as files and packages spell it: `Deep Cave` gives `deep-cave`. */
export function slug(name: string): string {
  return name.toLowerCase().match(/[a-z0-9]+/g)?.join("-") ?? "game";
}
