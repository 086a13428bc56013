import { GHOSTLIGHT } from "../ghostlight/game.ts";
import { buildCommand } from "./command.ts";

await buildCommand(GHOSTLIGHT, Deno.args);
