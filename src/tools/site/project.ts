import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout, wherever the command was started from. */
export const PROJECT_ROOT: string = fileURLToPath(new URL("../../../", import.meta.url));

/** Where the site's sources are. Tests point some of these at temporary copies. */
export interface Sources {
  /** The game's entry module. */
  entry: string;
  assets: string;
  shaders: string;
}

export const GAME_SOURCES: Sources = {
  entry: join(PROJECT_ROOT, "src/game/main.ts"),
  assets: join(PROJECT_ROOT, "assets"),
  shaders: join(PROJECT_ROOT, "shaders"),
};
