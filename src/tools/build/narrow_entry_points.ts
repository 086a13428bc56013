import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { ENGINE_ROOT, entryPoints } from "../site/engine.ts";
import { encode, fingerprint } from "../site/files.ts";

/** The engine's modules that only pass on the exports of others, from the engine's root. */
const ENTRY_POINT = /^(src[\\/](engine|lighting)[\\/](.*[\\/])?)?mod\.[jt]s$/;
const NAMED_EXPORT = /export (?:type )?\{([^}]*)\} from "[^"]*";/g;
const WHOLE_IMPORT =
  /\b(import|export)\s*(\w+\s*,\s*)?\*\s*(as\s+\w+\s+)?from\s*["'][^"']*(engine|mod\.)/;

/** What is known of the module that imported an entry point. */
interface Importer {
  words: ReadonlySet<string>;
  id: string;
}

/**
 * Gives each module its own copy of an engine entry point, with only the lines that it may use.
 *
 * Esbuild splits code by file, and counts everything behind an entry point as reached by whoever
 * imports that. Code that only an `import()` needs, such as the JSONC reader, would then be in
 * every first load.
 */
export function narrowEntryPoints(): Plugin {
  const named = entryPoints(), importers = new Map<string, Importer | undefined>();
  const describe = (file: string): Importer | undefined => {
    if (!importers.has(file)) importers.set(file, describeImporter(readFileSync(file, "utf8")));
    return importers.get(file);
  };
  return {
    name: "narrow-entry-points",
    setup(build) {
      build.onResolve({ filter: /mod\.[jt]s$|^@ghostlight\/engine/ }, (request) => {
        const path = named[request.path] ?? resolve(request.resolveDir, request.path);
        if (request.kind !== "import-statement") return;
        if (!ENTRY_POINT.test(relative(ENGINE_ROOT, path))) return;
        // An entry point that passes on another's exports hands down its own importer.
        const importer: Importer | undefined = request.pluginData ?? describe(request.importer);
        return importer &&
          { path, suffix: `?${importer.id}`, pluginData: importer, sideEffects: false };
      });
      build.onLoad({ filter: /mod\.[jt]s$/ }, ({ path, pluginData }) => {
        if (!pluginData) return;
        const contents = narrow(readFileSync(path, "utf8"), pluginData.words);
        return { contents, loader: "ts", resolveDir: dirname(path), pluginData };
      });
    },
  };
}

/** Collects a module's words, which include every name that it imports, unless it imports `*`. */
function describeImporter(source: string): Importer | undefined {
  if (WHOLE_IMPORT.test(source)) return undefined;
  return { words: new Set(source.match(/\w+/g)), id: fingerprint([["", encode(source)]]) };
}

function narrow(source: string, words: ReadonlySet<string>): string {
  return source.replace(NAMED_EXPORT, (line, list: string) => {
    const values = list.split(",").map((name) => name.trim().split(" as ").at(-1)!);
    return values.some((name) => words.has(name)) ? line : "";
  });
}
