import config from "../../deno.json" with { type: "json" };
import { assertSnapshot } from "../support/snapshot.ts";

/** deno.json maps a package's files along with the package. A plain import map must say so. */
function npmEntries(imports: Record<string, string>): Record<string, string> {
  const packages = Object.entries(imports).filter(([, target]) => target.startsWith("npm:"));
  return Object.fromEntries(packages.flatMap(([name, target]) => [
    [name, target],
    [`${name}/`, `${target.replace("npm:", "npm:/")}/`],
  ]));
}

Deno.test("the stand-in import map differs from deno.json only in @std", () => {
  const standIns = { "@std/assert": "./assert.ts", "@std/testing/mock": "./mock.ts" };
  const map = {
    imports: { ...standIns, ...npmEntries(config.imports) },
    scopes: { "../../": npmEntries(config.scopes["./"]) },
  };
  const file = new URL("../support/import_map.json", import.meta.url);
  assertSnapshot(`${JSON.stringify(map, null, 2)}\n`, file);
});
