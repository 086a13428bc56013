import * as v from "valibot";
import { CONTENT_LIMITS } from "../limits.ts";
import type { JsonPath } from "./locate.ts";
import { expectedOneOf, foldName, matchName, nearestName, quote } from "./names.ts";

/** A problem with a name, found while respelling. */
export interface KeyOrValueProblem {
  readonly path: JsonPath;
  readonly message: string;
  readonly atKey?: boolean;
}

/** The fields by which valibot's schemas describe themselves. */
interface Shape extends v.GenericSchema {
  readonly wrapped?: Shape;
  readonly getter?: (input: unknown) => Shape;
  readonly entries?: Readonly<Record<string, Shape>>;
  readonly rest?: Shape;
  readonly item?: Shape;
  readonly items?: readonly Shape[];
  readonly key?: Shape | string;
  readonly value?: Shape;
  readonly options?: readonly unknown[];
  readonly literal?: unknown;
}

type Fields = Record<string, unknown>;

/**
 * Rewrites keys and names to the schema's own spelling. Unknown ones are added to `misspellings`,
 * and replaced by the likely name if there is one, so that the rest of the file is still checked.
 */
export function respell(
  value: unknown,
  shape: Shape,
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): unknown {
  if (misspellings.length >= CONTENT_LIMITS.faults) return value;
  const inner = shape.wrapped ?? shape.getter?.(value);
  if (inner) return respell(value, inner, path, misspellings);
  if (shape.type === "union") return respellUnion(value, shape, path, misspellings);
  if (typeof value === "string") return respellName(value, namesOf(shape), path, misspellings);
  if (Array.isArray(value)) return respellList(value, shape, path, misspellings);
  if (!isFields(value)) return value;
  if (shape.type === "variant") return respellVariant(value, shape, path, misspellings);
  return shape.entries || shape.value ? respellFields(value, shape, path, misspellings) : value;
}

function respellName(
  written: string,
  names: string[],
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): string {
  const name = names.length === 0 ? written : matchName(written, names);
  if (name !== undefined) return name;
  misspellings.push({
    path,
    message: `unknown name ${quote(written)}${expectedOneOf(written, names)}`,
  });
  return nearestName(written, names) ?? written;
}

function respellList(
  list: unknown[],
  shape: Shape,
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): unknown {
  // Valibot would take a list for an object, and drop what a tuple has no room for.
  if (shape.expects === "Object") {
    misspellings.push({ path, message: "expected an object { }, found a list" });
    return {};
  }
  const { items = [], type } = shape;
  if ((type === "tuple" || type === "strict_tuple") && list.length > items.length) {
    misspellings.push({ path, message: `expected ${items.length} items, found ${list.length}` });
    list = list.slice(0, items.length);
  }
  return list.map((item, index) => {
    const itemShape = shape.item ?? items[index] ?? shape.rest;
    if (!itemShape || typeof item === "number") return item;
    return respell(item, itemShape, [...path, index], misspellings);
  });
}

function respellFields(
  fields: Fields,
  shape: Shape,
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): Fields {
  const keys = typeof shape.key === "object"
    ? namesOf(shape.key)
    : Object.keys(shape.entries ?? {});
  const isOpen = shape.type === "loose_object" || shape.rest || (shape.value && keys.length === 0);
  const result: Fields = {};
  let given: Set<string> | undefined;
  for (const [written, value] of Object.entries(fields)) {
    if (misspellings.length >= CONTENT_LIMITS.faults) break;
    if (written === "$schema" && path.length === 0) continue;
    const misspelling = (message: string) =>
      misspellings.push({ path: [...path, written], message, atKey: true });
    let key = matchName(written, keys) ?? (isOpen ? written : undefined);
    if (key === undefined) {
      misspelling(`unknown key${expectedOneOf(written, keys)}`);
      key = nearestName(written, keys);
      given ??= new Set(Object.keys(fields).map(foldName));
      if (key === undefined || given.has(foldName(key))) continue;
    } else if (Object.hasOwn(result, key)) {
      misspelling(`duplicate key: "${key}" is already given in another spelling`);
      continue;
    }
    const field = keys.includes(key) && shape.entries?.[key] || shape.value || shape.rest;
    result[key] = field ? respell(value, field, [...path, key], misspellings) : value;
  }
  return result;
}

function respellVariant(
  fields: Fields,
  shape: Shape,
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): unknown {
  const tagKey = String(shape.key);
  const written = Object.keys(fields).find((key) => matchName(key, [tagKey])) ??
    nearestName(tagKey, Object.keys(fields));
  if (written === undefined) return fields;
  const options = optionsOf(shape);
  const tagsOf = (option: Shape): string[] =>
    option.entries ? namesOf(option.entries[tagKey]) : optionsOf(option).flatMap(tagsOf);
  const given = fields[written];
  const tag = typeof given === "string"
    ? respellName(given, options.flatMap(tagsOf), [...path, tagKey], misspellings)
    : given;
  const option = options.find((option) => !option.entries || v.is(option.entries[tagKey], tag));
  const tagged = { ...fields, [written]: tag };
  return option ? respell(tagged, option, path, misspellings) : { ...tagged, [tagKey]: tag };
}

/** Reads the value as each option in turn, and keeps the reading with the fewest problems. */
function respellUnion(
  value: unknown,
  shape: Shape,
  path: JsonPath,
  misspellings: KeyOrValueProblem[],
): unknown {
  let best = { value, misspellings: [] as KeyOrValueProblem[], cost: Infinity };
  for (const option of optionsOf(shape)) {
    if (Array.isArray(value) && option.expects === "Object") continue;
    const found: KeyOrValueProblem[] = [];
    const respelt = respell(value, option, path, found);
    const { issues = [] } = v.safeParse(option, respelt);
    if (issues.some((issue) => issue.kind === "schema" && !issue.path)) continue;
    const cost = found.length + issues.length;
    if (cost < best.cost) best = { value: respelt, misspellings: found, cost };
    if (cost === 0) break;
  }
  misspellings.push(...best.misspellings);
  return best.value;
}

function namesOf(shape: Shape): string[] {
  if (shape.wrapped) return namesOf(shape.wrapped);
  return (shape.options ?? [shape.literal]).filter((name) => typeof name === "string");
}

function optionsOf(shape: Shape): readonly Shape[] {
  return shape.options as readonly Shape[];
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}
