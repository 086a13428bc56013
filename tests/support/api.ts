import { run } from "./run.ts";

interface Parameter {
  kind: string;
  left?: { name?: string };
}

const DECLARATION = /^(?:abstract |async )?(?:class|interface|type|function|const|enum) (\w+)/;
const MEMBER =
  /^ {2}(?:(?:static|readonly|override|abstract|async|get|set|protected) )*(\w+|\[[\w.]+\])\??[(:<]/;
const CONSTRUCTOR_PROPERTY = /\b(?:readonly|public) (\w+)(?=\??:)/g;

/**
 * What a module exports, sorted, one `Name: signature` or `Name.member: signature` a line.
 * Members marked `@internal` are left out.
 */
export async function describeApi(folder: string, module: string): Promise<string[]> {
  const doc = (...flags: string[]) => run(folder, Deno.execPath(), "doc", ...flags, module);
  const [text, json] = await Promise.all([doc(), doc("--json")]);
  const optional = defaultedParameters(json), lines = new Set<string>();
  // deno-lint-ignore no-control-regex
  for (const section of text.replace(/\x1b\[[\d;]*m/g, "").split(/^Defined in .*\n+/m)) {
    const [head, ...body] = section.split(/\n(?= {0,2}\S)/);
    const name = DECLARATION.exec(head)?.[1];
    if (!name) continue;
    const add = (key: string, entry: string) => {
      const signature = entry.trim().split("\n")[0]
        .replace(/\b(\w+):/g, (all, word) => optional.has(`${key} ${word}`) ? `${word}?:` : all);
      lines.add(`${key}: ${signature}`);
      if (!key.endsWith(".constructor")) return;
      for (const [, field] of signature.matchAll(CONSTRUCTOR_PROPERTY)) {
        lines.add(`${name}.${field}: from the constructor`);
      }
    };
    add(name, head);
    // The members follow the doc comment, after its last blank line that is not a member's own.
    const start = body.findIndex((_, at) => body[at - 1]?.endsWith("\n") && MEMBER.test(body[at]));
    for (const entry of /\b(class|interface) /.test(head) && start >= 0 ? body.slice(start) : []) {
      const member = MEMBER.exec(entry)?.[1];
      if (member && !entry.includes("@internal")) add(`${name}.${member}`, entry);
    }
  }
  return [...lines].sort();
}

/** `Name.member parameter` for each parameter with a default, which the text shows as required. */
function defaultedParameters(json: string): Set<string> {
  const found = new Set<string>();
  const visit = (node: unknown, key: string): void => {
    if (typeof node !== "object" || node === null) return;
    const { name, params, declarations, ...rest } = node as Record<string, unknown>;
    const own = declarations ? String(name) : name && key ? `${key}.${name}` : key;
    for (const { kind, left } of Array.isArray(params) ? params as Parameter[] : []) {
      if (kind === "assign") found.add(`${own} ${left?.name}`);
    }
    for (const child of [declarations, ...Object.values(rest)]) visit(child, own);
  };
  visit(JSON.parse(json), "");
  return found;
}
