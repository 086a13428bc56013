import { join, resolve } from "node:path";
import config from "../../../deno.json" with { type: "json" };
import { readArguments } from "../flags.ts";
import { decode, unlessGone, writeFolder } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { engineSources } from "./stage.ts";

const { flags } = readArguments({
  name: "pack",
  summary: "Packs the engine, with its shaders and types, as an npm tarball.",
  flags: { out: { value: "FOLDER", help: "Where the tarball goes. Default out/." } },
});

const out = flags.out
  ? resolve(Deno.env.get("INIT_CWD") ?? ".", flags.out)
  : join(PROJECT_ROOT, "out");
const tarball = `ghostlight-engine-${config.version}.tgz`;

async function run(program: string, args: string[], cwd: string): Promise<void> {
  const { success, stderr } = await new Deno.Command(program, { args, cwd, env: { NO_COLOR: "1" } })
    .output();
  // On a slow type, deno pack reports an error, leaves out every declaration, and succeeds.
  if (!success || decode(stderr).includes("error[")) throw new Error(decode(stderr));
}

/** deno pack writes the package's manifest, and has no setting for this. */
async function markFreeOfSideEffects(archive: string): Promise<void> {
  await run("tar", ["-xzf", archive], stage);
  const path = join(stage, "package/package.json");
  const manifest = { ...JSON.parse(Deno.readTextFileSync(path)), sideEffects: false };
  Deno.writeTextFileSync(path, JSON.stringify(manifest, null, 2));
  await run("tar", ["-czf", archive, "package"], stage);
}

const stage = Deno.makeTempDirSync({ prefix: "ghostlight-pack-" });
try {
  console.log("Compiling the engine");
  writeFolder(stage, engineSources());
  Deno.mkdirSync(out, { recursive: true });
  await run(Deno.execPath(), [
    "pack",
    "--no-source-maps",
    "--output",
    join(out, tarball),
  ], stage);
  await markFreeOfSideEffects(join(out, tarball));
  if (!flags.out) {
    // An install by git URL runs this task, and package.json then points into out/package.
    unlessGone(() => Deno.removeSync(join(out, "package"), { recursive: true }));
    await run("tar", ["-xzf", tarball], out);
  }
  console.log(`Wrote ${join(out, tarball)}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  Deno.exitCode = 1;
} finally {
  Deno.removeSync(stage, { recursive: true });
}
