import { join, resolve } from "node:path";
import config from "../../../deno.json" with { type: "json" };
import { readArguments } from "../flags.ts";
import { unlessGone, writeFolder } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { buildPackage, runProgram } from "./package.ts";

const { flags } = readArguments({
  name: "pack",
  summary: "Packs the engine, with its shaders, types and tools, as an npm tarball.",
  flags: { out: { value: "FOLDER", help: "Where the tarball goes. Default out/." } },
});

const out = flags.out
  ? resolve(Deno.env.get("INIT_CWD") ?? ".", flags.out)
  : join(PROJECT_ROOT, "out");
const tarball = join(out, `ghostlight-engine-${config.version}.tgz`);
// An install by git URL runs this task, and package.json then points into out/package.
const parent = flags.out ? Deno.makeTempDirSync({ prefix: "ghostlight-package-" }) : out;

try {
  console.log("Compiling the engine");
  const files = await buildPackage();
  unlessGone(() => Deno.removeSync(join(parent, "package"), { recursive: true }));
  writeFolder(join(parent, "package"), files);
  Deno.mkdirSync(out, { recursive: true });
  await runProgram("tar", ["-czf", tarball, "package"], parent);
  console.log(`Wrote ${tarball}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  Deno.exitCode = 1;
} finally {
  if (flags.out) Deno.removeSync(parent, { recursive: true });
}
