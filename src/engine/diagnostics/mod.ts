export { type ConsoleCommand, ConsoleCommands } from "./commands.ts";
