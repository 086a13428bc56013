import { GHOSTLIGHT } from "../ghostlight/game.ts";
import { validateCommand } from "./command.ts";

await validateCommand(GHOSTLIGHT, Deno.args);
