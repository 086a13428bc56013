import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { decode, encode, fingerprint } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";

/** The Chromium in `@sparticuz/chromium`, unpacked on first use. */
export async function packagedChromium(): Promise<string> {
  const version = fingerprint([["package", encode(import.meta.resolve("@sparticuz/chromium"))]]);
  const folder = join(PROJECT_ROOT, "node_modules/.cache", `chromium-${version}`);
  await fillOnce(folder, unpackInto);
  return join(folder, "chromium");
}

/** Makes a folder that exists whole or not at all, however many ask at once or are interrupted. */
export async function fillOnce(
  folder: string,
  fill: (staging: string) => Promise<void>,
): Promise<void> {
  if (existsSync(folder)) return;
  await Deno.mkdir(dirname(folder), { recursive: true });
  using turn = await Deno.open(`${folder}.lock`, { create: true, write: true });
  await turn.lock(true);
  if (existsSync(folder)) return;
  const staging = `${folder}.partial`;
  if (existsSync(staging)) await Deno.remove(staging, { recursive: true });
  await Deno.mkdir(staging);
  await fill(staging);
  await Deno.rename(staging, folder);
}

/** The package unpacks only into `TMPDIR`, which tests in one process share: hence a child. */
async function unpackInto(folder: string): Promise<void> {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", fileURLToPath(import.meta.url)],
    cwd: PROJECT_ROOT,
    env: { TMPDIR: folder },
  }).output();
  if (!success) throw new Error(`Could not unpack Chromium into ${folder}: ${decode(stderr)}`);
}

if (import.meta.main) await (await import("@sparticuz/chromium")).default.executablePath();
