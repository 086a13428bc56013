import type * as v from "valibot";
import type { JsonPath } from "./locate.ts";
import { quote } from "./names.ts";
import type { Problem } from "./read.ts";

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  Object: "an object { }",
  Array: "a list [ ]",
  string: "text in quotes",
  number: "a number",
  boolean: "true or false",
};

/** Rewords one of Valibot's issues for a level designer. A schema's own message is kept. */
export function describeIssue(issue: v.BaseIssue<unknown>, parent: JsonPath = []): Problem[] {
  const path = [...parent, ...issue.path?.map(({ key }) => key as string | number) ?? []];
  // If one of a union's options failed only deeper inside the value, that is the one that was
  // meant.
  const inner = issue.issues?.filter((option) => option.path || option.kind !== "schema") ?? [];
  if (inner.length > 0) return inner.flatMap((option) => describeIssue(option, path));
  const last = path.at(-1);
  if (issue.input === undefined && last !== undefined) {
    const what = typeof last === "string" ? `the key "${last}"` : `item ${last + 1} of the list`;
    return [{ path: path.slice(0, -1), message: `${what} is missing` }];
  }
  return [{ path, message: issue.message || explain(issue, path) }];
}

function explain(issue: v.BaseIssue<unknown>, path: JsonPath): string {
  const { type, input, requirement, received } = issue;
  const found = `found ${quote(input)}`;
  const isVersion = path.length === 1 && path[0] === "version" && typeof input === "number";
  if (isVersion && input > Number(issue.expected)) {
    return `this file is of version ${input}, newer than the ${issue.expected} that can be read`;
  }
  if (type === "integer" || type === "safe_integer") return `expected a whole number, ${found}`;
  if (type === "non_empty") return "must not be empty";
  if (type === "regex") return `expected text that matches ${requirement}, ${found}`;
  if (!issue.expected) return `${quote(input)} is not allowed here`;
  const expected = issue.expected.replace(/^\((.*)\)$/, "$1").split(" | ")
    .map((option) => PLAIN_WORDS[option] ?? option).join(" or ")
    .replace(">=", "at least ").replace("<=", "at most ")
    .replace(/^>/, "more than ").replace(/^</, "less than ");
  if (!/length|entries/.test(type)) return `expected ${expected}, ${found}`;
  const unit = typeof input === "string" ? "characters" : "items";
  return `expected ${expected} ${unit}, found ${received}`;
}
