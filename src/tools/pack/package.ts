import { join, posix } from "node:path";
import { decode, encode, type Files, readFolder, under, writeFolder } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { engineSources, UNLISTED_MODULES } from "./sources.ts";

const COMMAND = "src/tools/cli.js";

/** The files of the engine's npm package, compiled from this checkout. */
export async function buildPackage(): Promise<Files> {
  const stage = Deno.makeTempDirSync({ prefix: "ghostlight-pack-" });
  try {
    writeFolder(stage, engineSources());
    await runProgram(
      Deno.execPath(),
      ["pack", "--no-source-maps", "--output", "engine.tgz"],
      stage,
    );
    await runProgram("tar", ["-xzf", "engine.tgz"], stage);
    // What no export leads to, such as Ghostlight's own tools, is left uncompiled.
    const files = new Map(
      [...readFolder(join(stage, "package"))].filter(([path]) => !/(?<!\.d)\.ts$/.test(path)),
    );
    linkDeclarations(files);
    files.set("package.json", completeManifest(files.get("package.json")));
    files.set(COMMAND, encode(`#!/usr/bin/env node\n${decode(files.get(COMMAND))}`));
    const templates = under("templates/", readFolder(join(PROJECT_ROOT, "templates")));
    return new Map([...files, ...templates]);
  } finally {
    Deno.removeSync(stage, { recursive: true });
  }
}

/** Runs a program in the folder `cwd`, and throws what it printed if it fails. */
export async function runProgram(program: string, args: string[], cwd: string): Promise<void> {
  const { success, stderr } = await new Deno.Command(program, { args, cwd, env: { NO_COLOR: "1" } })
    .output();
  // On a slow type, deno pack reports an error, leaves out every declaration, and succeeds.
  if (!success || decode(stderr).includes("error[")) throw new Error(decode(stderr));
}

/** Outside node_modules, as in a new game's vendor folder, Deno finds declarations only if told. */
function linkDeclarations(files: Files): void {
  for (const [path, bytes] of files) {
    const types = path.replace(/\.js$/, ".d.ts");
    if (types === path || !files.has(types)) continue;
    files.set(path, encode(`/* @ts-self-types="./${posix.basename(types)}" */\n${decode(bytes)}`));
  }
}

/** Adds what deno pack has no settings for. */
function completeManifest(written: Uint8Array | undefined): Uint8Array {
  const manifest = JSON.parse(decode(written));
  for (const name of Object.keys(UNLISTED_MODULES)) delete manifest.exports[name];
  const whole = { ...manifest, bin: { ghostlight: COMMAND }, sideEffects: false };
  return encode(`${JSON.stringify(whole, null, 2)}\n`);
}
