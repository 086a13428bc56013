import { runTools } from "@ghostlight/engine/tools";

// List the game's own loaders here, so that validate and build check their files too.
await runTools({ root: import.meta.dirname, name: "My Game", loaders: [] });
