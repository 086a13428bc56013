import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Release } from "../../game/offline/release.ts";
import { decode, encode, type Files } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";

export const OFFLINE_SOURCES = join(PROJECT_ROOT, "src/game/offline");

/** The worker that stores `files`, the release called `version`, for offline play. */
export async function serviceWorker(files: Files, version: string): Promise<Uint8Array> {
  const release: Release = { version, files: [] };
  for (const [path, bytes] of files) {
    const url = path.split("/").map(encodeURIComponent).join("/");
    release.files.push([url, `sha256-${createHash("sha256").update(bytes).digest("base64")}`]);
  }
  // Loading esbuild takes permissions that the validator, which imports this module, lacks.
  const { releaseBundle } = await import("../build/release_bundle.ts");
  const worker = await releaseBundle(join(OFFLINE_SOURCES, "worker.ts"), {
    define: { RELEASE: JSON.stringify(release) },
  });
  return encode(decode(worker.files.get(worker.script)));
}
