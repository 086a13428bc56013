import { SECTIONS } from "./src/tools/ghostlight/sections.ts";
import { runTools } from "./src/tools/mod.ts";

const game = { root: import.meta.dirname, name: "Ghostlight", entry: "src/game/main.ts" };
await runTools({ ...game, sections: SECTIONS }, ["dev", ...Deno.args]);
