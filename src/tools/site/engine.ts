import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The copy of the engine that these tools belong to: a checkout, or the compiled package. */
export const ENGINE_ROOT: string = fileURLToPath(new URL("../../../", import.meta.url));

export const PACKAGE_NAME = "@ghostlight/engine";

/** Whether that copy is the compiled package. */
export const IS_PACKAGED: boolean = extname(import.meta.url) === ".js";

/** The file of one of the engine's modules, given its path in the checkout. */
export function engineModule(path: string): string {
  return join(ENGINE_ROOT, IS_PACKAGED ? path.replace(/\.ts$/, ".js") : path);
}

/** The file behind each name that the engine is imported by. */
export function entryPoints(): Record<string, string> {
  const manifest = ["deno.json", "package.json"].map((name) => join(ENGINE_ROOT, name))
    .find(existsSync)!;
  const exports: Record<string, string | { default: string }> =
    JSON.parse(readFileSync(manifest, "utf8")).exports;
  return Object.fromEntries(
    Object.entries(exports).map(([topic, target]) => [
      PACKAGE_NAME + topic.slice(1),
      join(ENGINE_ROOT, typeof target === "string" ? target : target.default),
    ]),
  );
}
