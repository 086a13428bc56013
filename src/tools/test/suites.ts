import { PROJECT_ROOT } from "../site/project.ts";
import { readTally, type Tally } from "./tally.ts";

/** The environment variable through which `deno task test` shares its one release build. */
export const RELEASE_SETTING = "GHOSTLIGHT_RELEASE";

/** The arguments to `deno test` for each group of tests, quickest first. */
export const SUITES: Record<string, string[]> = {
  logic: ["--parallel"],
  docs: ["--doc", "--parallel", "mod.ts", "src/engine/", "src/lighting/"],
  system: ["--allow-all", "--no-check", "--parallel", "tests/system/"],
  browser: ["--allow-all", "--no-check", "--parallel", "tests/browser/"],
};

/** Runs `deno test`, showing its output as it comes. */
export async function runSuite(args: string[], env: Record<string, string>): Promise<Tally> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["test", "--no-prompt", ...args],
    cwd: PROJECT_ROOT,
    env: Deno.stdout.isTerminal() ? env : { ...env, NO_COLOR: "1" },
    stdout: "piped",
  }).spawn();
  const [shown, kept] = child.stdout.tee();
  const [output, { success }] = await Promise.all([
    new Response(kept).text(),
    child.status,
    shown.pipeTo(Deno.stdout.writable, { preventClose: true }),
  ]);
  return readTally(output, success);
}
