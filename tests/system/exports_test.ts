import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { run } from "../support/run.ts";
import { assertSnapshot } from "../support/snapshot.ts";

/** The part of `deno doc --json` that is read here. */
interface Docs {
  nodes: Record<string, { symbols: DocSymbol[] }>;
}
interface DocSymbol {
  name: string;
  declarations: {
    kind: string;
    declarationKind: string;
    def?: { properties?: Member[]; methods?: Member[] };
  }[];
}
interface Member {
  name: string;
  accessibility?: string;
}

function describe({ name, declarations }: DocSymbol): string[] {
  return declarations.filter(({ declarationKind }) => declarationKind === "export")
    .flatMap(({ kind, def }) => {
      const members = [...def?.properties ?? [], ...def?.methods ?? []]
        .filter(({ accessibility }) => accessibility !== "private");
      return [`${name} (${kind})`, ...members.map((member) => `${name}.${member.name}`)];
    });
}

Deno.test("mod.ts exports the names it has promised, types and members included", async () => {
  const docs: Docs = JSON.parse(
    await run(PROJECT_ROOT, Deno.execPath(), "doc", "--json", "mod.ts"),
  );
  const names = Object.values(docs.nodes).flatMap(({ symbols }) => symbols.flatMap(describe));
  const listing = `${[...new Set(names)].sort().join("\n")}\n`;
  assertSnapshot(listing, new URL("../fixtures/exports.txt", import.meta.url));
});
