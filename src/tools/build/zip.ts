import { zipSync } from "fflate";
import type { Files } from "../site/files.ts";

/** A fixed date, so that the same sources give the same archive. */
const ARCHIVE_DATE = new Date(2020, 0, 1);

/** The site as itch.io takes it: one archive with index.html at its top. */
export function zipSite(files: Files): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 9, mtime: ARCHIVE_DATE });
}
