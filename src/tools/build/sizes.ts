import { gzipSync } from "node:zlib";
import type { Site } from "./release.ts";

/** A table of what the site weighs over the wire, by when a player needs it. */
export function sizeReport({ files, game }: Site): string {
  const eager = new Set([game.script, ...game.preloads]);
  const groupOf = (path: string): string => {
    if (path.startsWith("assets/")) return "Assets, on demand";
    if (eager.has(path)) return "Script at first load";
    return path.endsWith(".js") ? "Script, on demand" : "Page, styles, fonts, icons";
  };
  const groups = Map.groupBy(files, ([path]) => groupOf(path));
  const rows = [...groups].sort(([a], [b]) => b.localeCompare(a)).map(([name, members]) => {
    const bytes = members.reduce((sum, [, content]) => sum + gzipSync(content).length, 0);
    const size = (bytes / 1000).toFixed(1).padStart(7);
    return `  ${name.padEnd(26)} ${size} KB gzipped, ${members.length} files`;
  });
  return rows.join("\n");
}
