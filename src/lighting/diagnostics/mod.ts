export { type ConsoleCommand, ConsoleCommands } from "../../engine/diagnostics/mod.ts";
export { ConsoleActions, consolePlugin } from "./plugin.ts";
