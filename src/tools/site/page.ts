import { join } from "node:path";
import { AssetError } from "../../engine/assets/fault.ts";
import { type Files, readFolder, unlessGone } from "./files.ts";
import { PROJECT_ROOT } from "./project.ts";

const BUNDLE_MARK = "<!-- bundle -->";

/** The project's index.html with the given elements in its head. */
export function indexPage(tags: string[]): string {
  const template = unlessGone(() => Deno.readTextFileSync(join(PROJECT_ROOT, "index.html")));
  if (!template?.includes(BUNDLE_MARK)) {
    const cause = `expected ${BUNDLE_MARK} in its head, where the scripts go`;
    throw new AssetError([{ file: "index.html", cause }]);
  }
  return template.replace(BUNDLE_MARK, () => tags.join("\n    "));
}

/** The icons and the web manifest, which sit beside index.html. */
export function publicFiles(): Files {
  return readFolder(join(PROJECT_ROOT, "public"));
}
