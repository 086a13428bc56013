import { PortError, startDevServer } from "./src/tools/dev/server.ts";
import { readArguments, refuse } from "./src/tools/flags.ts";
import { GAME_SOURCES } from "./src/tools/site/project.ts";

const DEFAULT_PORT = "8000";
const HIGHEST_PORT = 65535;

const command = {
  name: "dev",
  summary: "Serves the game on this machine, and applies your edits while it runs.",
  flags: { port: { value: "N", help: `Default ${DEFAULT_PORT}; 0 picks any free port.` } },
};

const { port = DEFAULT_PORT } = readArguments(command).flags;
if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
  refuse(command, `--port must be a whole number from 0 to ${HIGHEST_PORT}, not "${port}".`);
}

try {
  const { url } = await startDevServer(GAME_SOURCES, { port: Number(port), log: console.log });
  console.log(`Ghostlight is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  if (!(error instanceof PortError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
