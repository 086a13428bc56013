import { readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { AssetError } from "../../engine/assets/fault.ts";
import { type Files, readFolder, unlessGone } from "./files.ts";
import type { Game } from "./game.ts";

const BUNDLE_MARK = "<!-- bundle -->";
const SCRIPT = /<!--[^]*?-->|<script\b[^>]*?\ssrc=["']?\/?([^"'\s>]+)[^>]*>\s*<\/script>/gi;

/** The game's index.html, with the given elements in place of the script that names its entry. */
export function indexPage({ root, entry }: Game, tags: string[]): string {
  const template = unlessGone(() => readFileSync(join(root, "index.html"), "utf8")) ?? "";
  const place = [...template.matchAll(SCRIPT)]
    .find(([whole, source]) => whole === BUNDLE_MARK || source && resolve(root, source) === entry);
  if (!place) {
    const source = relative(root, entry).replaceAll(sep, "/");
    const cause = `expected a page with <script type="module" src="${source}"></script>`;
    throw new AssetError([{ file: "index.html", cause }]);
  }
  const after = template.slice(place.index + place[0].length);
  return template.slice(0, place.index) + tags.join("\n    ") + after;
}

/** Sets `data-` attributes on a page's `<html>`, which a page may have left out. */
export function stampPage(page: string, data: Record<string, string>): string {
  const stamp = Object.entries(data).map(([name, value]) => ` data-${name}="${value}"`).join("");
  const whole = /<html\b/i.test(page) ? page : page.replace(/^\s*(<!doctype.*?>)?/i, "$&<html>");
  return whole.replace(/<html\b[^>]*/i, (tag) => tag.replace(/\sdata-assets="[^"]*"/, "") + stamp);
}

/** The files, such as icons, that sit beside index.html. */
export function publicFiles({ root }: Game): Files {
  return readFolder(join(root, "public"));
}
