import { type Node, parseTree, visit } from "jsonc-parser";
import { resolvePath } from "../path.ts";
import { foldName, nearestName } from "./names.ts";
import { placeAt, type TextPosition } from "./place.ts";

/** The keys and indices that lead to a value. */
export type JsonPath = readonly (string | number)[];

/**
 * Makes a function that finds a JSON path in `text`, or the deepest part of the path that exists.
 */
export function locator(text: string): (path: JsonPath, atKey?: boolean) => TextPosition {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return (path, atKey) => {
    let node = root;
    for (const step of path) {
      const child = node && childAt(node, step);
      if (!child) break;
      node = child;
    }
    const isContainer = node?.type === "object" || node?.type === "array";
    const atProperty = (atKey || isContainer) && node?.parent?.type === "property";
    return placeAt(text, (atProperty ? node?.parent : node)?.offset ?? 0);
  };
}

function childAt({ type, children = [] }: Node, step: string | number): Node | undefined {
  if (type === "array") return children[Number(step)];
  const keys: string[] = children.map((property) => property.children?.[0].value);
  const name = String(step);
  // The path has the schema's spelling of a key, and the file may have another.
  const key = keys.includes(name)
    ? name
    : keys.find((key) => foldName(key) === foldName(name)) ?? nearestName(name, keys);
  return children[keys.indexOf(key!)]?.children?.[1];
}

/**
 * Finds where `text` names a file: the string that resolves to its path, or else the closest match.
 */
export function findMention(
  text: string,
  path: string,
  referrer: string,
): TextPosition | undefined {
  let best: number | undefined;
  let bestFit = 0;
  visit(text, {
    onLiteralValue(value: unknown, offset) {
      if (typeof value !== "string") return;
      const partly = path.includes(value) ? value.length : 0;
      const fit = resolvePath(value, referrer) === path ? Infinity : partly;
      if (fit > bestFit) [best, bestFit] = [offset, fit];
    },
  });
  return best === undefined ? undefined : placeAt(text, best);
}
