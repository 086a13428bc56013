import { join } from "node:path";
import { type Files, readFolder } from "./files.ts";
import { PROJECT_ROOT } from "./project.ts";

const BUNDLE_MARK = "<!-- bundle -->";

/** The project's index.html with the given elements in its head. */
export function indexPage(tags: string[]): string {
  const template = Deno.readTextFileSync(join(PROJECT_ROOT, "index.html"));
  if (!template.includes(BUNDLE_MARK)) {
    throw new Error(`index.html needs ${BUNDLE_MARK} in its head, where the scripts go.`);
  }
  return template.replace(BUNDLE_MARK, () => tags.join("\n    "));
}

/** The icons and the web manifest, which sit beside index.html. */
export function publicFiles(): Files {
  return readFolder(join(PROJECT_ROOT, "public"));
}
