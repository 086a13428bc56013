import { runTools } from "@ghostlight/engine/tools";
import { levelLoader } from "./src/level/file.ts";

// List the game's own loaders here, so that validate and build check their files too.
await runTools({ root: import.meta.dirname, name: "My Game", loaders: [levelLoader] });
