import { resolvePath, withoutLabel } from "../../engine/assets/path.ts";

/** Why a file that is on the disk is not on the site. */
export const UNPUBLISHED = "the site has no file by this name: it leaves out hidden files, " +
  "backups and symbolic links, and an accent must be encoded as it is on the disk";

/**
 * Why the game cannot ask for a file by its name, if it cannot.
 *
 * @param path The file's path inside its assets folder.
 */
export function nameFault(path: string): string | undefined {
  if (withoutLabel(path) !== path) return "the game reads # as the start of a label; rename it";
  if (resolvePath(path) !== path) {
    return "the game cannot load a path with \\ or an outer space; rename it";
  }
}
