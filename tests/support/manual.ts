import { join } from "node:path";
import { decode, readFolder, under } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";

/** A fenced block of a page. */
export interface Snippet {
  language: string;
  code: string;
  /** The page's line on which the code starts, from 1. */
  line: number;
  /** The file that the block is, if the paragraph before it ends with its path and a colon. */
  file?: string;
}

/** The text of the README and of every page of the manual, by path. */
export function manualPages(): Map<string, string> {
  const docs = [...under("docs/", readFolder(join(PROJECT_ROOT, "docs")))]
    .filter(([path]) => path.endsWith(".md"));
  const readme = ["README.md", Deno.readFileSync(join(PROJECT_ROOT, "README.md"))] as const;
  return new Map([readme, ...docs].map(([path, bytes]) => [path, decode(bytes)]));
}

export function snippetsOf(page: string): Snippet[] {
  return [...page.matchAll(/^ *```(\w+).*\n([^]*?)^ *```$/gm)].map((match) => {
    const before = page.slice(0, match.index), [, language, code] = match;
    const file = /(?:Save this as|in) `([\w/]+\.\w+)`:\s*$/.exec(before)?.[1];
    return { language, code, line: before.split("\n").length + 1, file };
  });
}
