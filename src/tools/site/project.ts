import { join } from "node:path";
import { ENGINE_ROOT } from "./engine.ts";

/** The checkout, wherever the command was started from. */
export const PROJECT_ROOT: string = ENGINE_ROOT;

/** Where Ghostlight's own sources are. */
export const GAME_SOURCES = {
  entry: join(PROJECT_ROOT, "src/game/main.ts"),
  assets: join(PROJECT_ROOT, "assets"),
  shaders: join(PROJECT_ROOT, "shaders"),
};
