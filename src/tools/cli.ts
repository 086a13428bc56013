// The package's command. `new` runs on Node too; the other tools are handed to Deno.
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { runTools } from "./mod.ts";
import { newCommand } from "./new/command.ts";
import { ENGINE_ROOT } from "./site/engine.ts";
import { type Files, readFolder } from "./site/files.ts";

const HELP = `Usage: ghostlight COMMAND [--help]

  new FOLDER  Writes a small complete game.
  dev         Serves the game in this folder, and applies your edits while it runs.
  validate    Checks its content files.
  build       Writes it as a static site.`;

const args = process.argv.slice(2);
if (args[0] === "new") {
  await newCommand({ runner: "ghostlight", cwd: ".", engine: ownFiles }, args.slice(1));
} else if (!["dev", "validate", "build"].includes(args[0])) {
  console.log(HELP);
  process.exitCode = ["--help", "-h"].includes(args[0]) ? 0 : 2;
} else if ("Deno" in globalThis) {
  await runTools({}, args);
} else {
  process.exitCode = runInDeno();
}

/** The installed package, without any dependencies that were installed inside it. */
function ownFiles(): Files {
  return new Map(
    [...readFolder(ENGINE_ROOT)].filter(([path]) => !path.startsWith("node_modules/")),
  );
}

function runInDeno(): number {
  const permissions = ["read", "write=dist,out", "env", "run", "net=127.0.0.1"];
  const flags = permissions.map((permission) => `--allow-${permission}`);
  const script = fileURLToPath(import.meta.url);
  const { error, status } = spawnSync("deno", ["run", ...flags, script, ...args], {
    stdio: "inherit",
  });
  if (!error) return status ?? 1;
  console.error(
    `"ghostlight ${args[0]}" needs Deno. Install it, as with "npm install --save-dev deno", or ` +
      "use Vite with the plugin from @ghostlight/engine/vite.",
  );
  return 1;
}
