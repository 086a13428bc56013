import { assert } from "@std/assert";
import { decode } from "../../src/tools/site/files.ts";

/** Runs a program that must succeed, and gives what it printed. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, cwd }).output();
  assert(success, `${program} ${args.join(" ")} failed:\n${decode(stdout)}${decode(stderr)}`);
  return decode(stdout);
}

/** The program and arguments that install npm packages, quietly. */
export const NPM_INSTALL = [
  Deno.build.os === "windows" ? "npm.cmd" : "npm",
  "install",
  "--no-audit",
  "--no-fund",
  "--prefer-offline",
] as const;
