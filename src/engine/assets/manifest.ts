import { fetchCode } from "./text/fetch_reader.ts";

export const MANIFEST = "manifest.json";

/** The list of a host's assets, and in a built site the hash that each is stored under. */
export interface Manifest {
  readonly files: string[];
  readonly hashes?: Record<string, string>;
}

/** Parses a manifest as plain JSON, which the tools write, and falls back on the JSONC reader. */
export async function readManifest(bytes: Uint8Array): Promise<Manifest> {
  try {
    const { version, files, hashes = {} } = JSON.parse(new TextDecoder().decode(bytes));
    const allText = [files, Object.values(hashes)]
      .every((list) => list.every((each: unknown) => typeof each === "string"));
    if (version === 1 && allText) return { files, hashes };
  } catch {
    // The reader accepts more, and explains what it refuses.
  }
  return (await fetchCode(import("./text/reader.ts"))).readWrittenManifest(MANIFEST, bytes);
}
