// The JSONC parser and valibot are a sixth of a small game's script, so the asset server fetches
// this module only when a file needs it.
import * as v from "valibot";
import type { Manifest } from "../manifest.ts";
import { readContent } from "./read.ts";

export { findMention } from "./locate.ts";
export { inspectContent } from "./read.ts";

const manifestSchema = v.looseObject({
  version: v.literal(1),
  files: v.array(v.string()),
  hashes: v.optional(v.record(v.string(), v.string())),
});

/** Reads a manifest as a person may have written it, or says what is wrong with it. */
export function readWrittenManifest(file: string, bytes: Uint8Array): Manifest {
  return readContent(file, bytes, manifestSchema);
}
