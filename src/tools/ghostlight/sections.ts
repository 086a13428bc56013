import type { Game } from "../site/game.ts";

/** What Ghostlight's site holds besides the game. It is imported late, as it needs the bundler. */
export const SECTIONS: Game["sections"] = {
  gallery: async () => (await import("../gallery/mod.ts")).galleryFiles(),
};
