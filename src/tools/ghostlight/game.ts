import { join } from "node:path";
import { type Game, resolveGame } from "../site/game.ts";
import { GAME_SOURCES, PROJECT_ROOT } from "../site/project.ts";
import { telltalesOf } from "../validate/formats.ts";
import { checkArenas } from "./arenas.ts";
import { FORMATS, LOADERS } from "./formats.ts";
import { OFFLINE_SOURCES, serviceWorker } from "./offline.ts";
import { SECTIONS } from "./sections.ts";

/** Ghostlight, as the engine's tools see it. */
export const GHOSTLIGHT: Game = {
  ...resolveGame({
    root: PROJECT_ROOT,
    name: "Ghostlight",
    entry: GAME_SOURCES.entry,
    loaders: LOADERS,
    check: checkArenas,
    sections: SECTIONS,
    devModule: "src/game/dev/mod.ts",
  }),
  telltales: telltalesOf(FORMATS),
  landmark: "classes/",
  releaseScripts: [join(OFFLINE_SOURCES, "register.ts")],
  moreFiles: async (files, version) => new Map([["sw.js", await serviceWorker(files, version)]]),
};
