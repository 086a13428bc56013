import type { Class } from "./component.ts";

/** Whether a class is too general to tell one component, resource or event from another. */
export function isBuiltIn(type: unknown): boolean {
  return type === Function || type === Object || type === Array;
}

/** Explains a value whose class `isBuiltIn`, given as a `role` such as "a component". */
export function describeMisuse(value: object, role: string): string {
  if (typeof value === "function") {
    return `The class ${value.name} was given as ${role}. Write new ${value.name}().`;
  }
  if (Array.isArray(value)) return `A list was given as ${role}. Spread it: ...list.`;
  return `A plain object { ${Object.keys(value).join(", ")} } was given as ${role}, and nothing ` +
    "can find it. Give it a class of its own.";
}

/** Explains a query that asks for `base`, and so passes over its subclass `actual`. */
export function describeBaseQuery(base: Class, actual: Class): string {
  return `A query for ${base.name} does not match ${actual.name}, as classes match exactly. ` +
    `Query for ${actual.name}, or give the subclasses a marker component through "requires".`;
}
