import { runTools } from "./src/tools/mod.ts";

const game = { root: import.meta.dirname, name: "Ghostlight", entry: "src/game/main.ts" };
await runTools(game, ["dev", ...Deno.args]);
