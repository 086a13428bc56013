import { join, posix } from "node:path";
import { decode, readFolder, under } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";

/** The text of every TypeScript file in some of the project's folders, by path. */
export function readSources(...folders: string[]): Map<string, string> {
  return new Map(
    folders.flatMap((folder) => [...under(folder, readFolder(join(PROJECT_ROOT, folder)))])
      .filter(([path]) => path.endsWith(".ts"))
      .map(([path, bytes]) => [path, decode(bytes)]),
  );
}

export function withoutComments(source: string): string {
  return source.replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
}

export interface Import {
  /** A path from the project's root, or a package's name. */
  target: string;
  isLocal: boolean;
  /** Only a `value` import runs its target before the importing file. */
  kind: "value" | "type" | "lazy";
}

const IMPORT =
  /^(?:import|export) (type )?[^;"]*?\bfrom "([^"]+)"|^import "([^"]+)"|\bimport\(\s*"([^"]+)"/gm;

export function importsOf(path: string, source: string): Import[] {
  return [...withoutComments(source).matchAll(IMPORT)].map(([, type, named, bare, lazy]) => {
    const name = named ?? bare ?? lazy, isLocal = name.startsWith(".");
    const target = isLocal ? posix.join(posix.dirname(path), name) : name;
    return { target, isLocal, kind: lazy ? "lazy" : type ? "type" : "value" };
  });
}

/** The shortest circle through each node that lies on one, as `[a, b, a]`, each circle once. */
export function circlesIn(edges: [from: string, to: string][]): string[][] {
  const next = Map.groupBy(edges, ([from]) => from), circles = new Map<string, string[]>();
  for (const start of next.keys()) {
    const routes = new Map([[start, [start]]]);
    for (const [node, route] of routes) {
      const targets = (next.get(node) ?? []).map(([, to]) => to);
      if (targets.includes(start)) {
        circles.set(route.toSorted().join(), [...route, start]);
        break;
      }
      for (const to of targets) if (!routes.has(to)) routes.set(to, [...route, to]);
    }
  }
  return [...circles.values()];
}
