// Stands in for @std/assert where JSR cannot be reached. Same signatures, only what our tests use.
import { AssertionError } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";

export { AssertionError };

type ErrorClass<E extends Error> = abstract new (...args: never[]) => E;

function show(value: unknown): string {
  return inspect(value, { depth: 6 });
}

function check(holds: boolean, describe: () => string, msg?: string): asserts holds {
  if (!holds) throw new AssertionError({ message: msg ? `${describe()}: ${msg}` : describe() });
}

/** Node's deep equality tells 0 from -0 and @std's does not, so a mismatch gets a second look. */
function withoutNegativeZero(value: unknown): unknown {
  if (value === 0) return 0;
  if (Array.isArray(value)) return value.map(withoutNegativeZero);
  if (typeof value !== "object" || value === null || Symbol.iterator in value) return value;
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const entries = Object.entries(value).map(([key, field]) => [key, withoutNegativeZero(field)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}

export function equal(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(a, b) ||
    isDeepStrictEqual(withoutNegativeZero(a), withoutNegativeZero(b));
}

export function assert(expr: unknown, msg = "Expected a truthy value"): asserts expr {
  check(Boolean(expr), () => msg);
}

export function assertFalse(expr: unknown, msg = "Expected a falsy value"): void {
  check(!expr, () => msg);
}

export function fail(msg?: string): never {
  throw new AssertionError({ message: `Failed assertion${msg ? `: ${msg}` : "."}` });
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  const operator = "deepStrictEqual";
  check(
    equal(actual, expected),
    () => new AssertionError({ actual, expected, operator }).message,
    msg,
  );
}

export function assertNotEquals<T>(actual: T, expected: T, msg?: string): void {
  check(!equal(actual, expected), () => `Expected anything but ${show(expected)}`, msg);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  msg?: string,
): asserts actual is T {
  check(Object.is(actual, expected), () => `${show(actual)} is not ${show(expected)}`, msg);
}

export function assertNotStrictEquals<T>(actual: T, expected: T, msg?: string): void {
  check(!Object.is(actual, expected), () => `Expected anything but ${show(expected)}`, msg);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance = Math.abs(expected * 1e-7),
  msg?: string,
): void {
  const close = Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance;
  check(close, () => `Expected ${actual} to be within ${tolerance} of ${expected}`, msg);
}

export function assertExists<T>(actual: T, msg?: string): asserts actual is NonNullable<T> {
  check(actual !== undefined && actual !== null, () => `Expected a value, got ${actual}`, msg);
}

export function assertGreater<T>(actual: T, expected: T, msg?: string): void {
  check(actual > expected, () => `Expected ${actual} > ${expected}`, msg);
}

export function assertGreaterOrEqual<T>(actual: T, expected: T, msg?: string): void {
  check(actual >= expected, () => `Expected ${actual} >= ${expected}`, msg);
}

export function assertLess<T>(actual: T, expected: T, msg?: string): void {
  check(actual < expected, () => `Expected ${actual} < ${expected}`, msg);
}

export function assertLessOrEqual<T>(actual: T, expected: T, msg?: string): void {
  check(actual <= expected, () => `Expected ${actual} <= ${expected}`, msg);
}

export function assertInstanceOf<T>(
  actual: unknown,
  type: abstract new (...args: never[]) => T,
  msg?: string,
): asserts actual is T {
  check(actual instanceof type, () => `Expected ${show(actual)} to be a ${type.name}`, msg);
}

export function assertStringIncludes(actual: string, expected: string, msg?: string): void {
  check(actual.includes(expected), () => `Expected "${actual}" to contain "${expected}"`, msg);
}

export function assertMatch(actual: string, expected: RegExp, msg?: string): void {
  check(expected.test(actual), () => `Expected "${actual}" to match ${expected}`, msg);
}

export function assertNotMatch(actual: string, expected: RegExp, msg?: string): void {
  check(!expected.test(actual), () => `Expected "${actual}" not to match ${expected}`, msg);
}

export function assertArrayIncludes<T>(
  actual: ArrayLike<T>,
  expected: ArrayLike<T>,
  msg?: string,
): void {
  const held = Array.from(actual);
  const missing = Array.from(expected).filter((item) => !held.some((own) => equal(own, item)));
  check(missing.length === 0, () => `Expected ${show(actual)} to include ${show(missing)}`, msg);
}

type Expectation = [type?: ErrorClass<Error> | string, includes?: string, msg?: string];

function checkThrown(error: unknown, [type, includes, msg]: Expectation): unknown {
  if (typeof type !== "function") return error;
  assertInstanceOf(error, type, msg);
  if (includes) assertStringIncludes(error.message, includes, msg);
  return error;
}

export function assertThrows(fn: () => unknown, msg?: string): unknown;
export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  type: ErrorClass<E>,
  includes?: string,
  msg?: string,
): E;
export function assertThrows(fn: () => unknown, ...expectation: Expectation): unknown {
  try {
    fn();
  } catch (error) {
    return checkThrown(error, expectation);
  }
  fail("expected the function to throw");
}

export function assertRejects(fn: () => PromiseLike<unknown>, msg?: string): Promise<unknown>;
export function assertRejects<E extends Error = Error>(
  fn: () => PromiseLike<unknown>,
  type: ErrorClass<E>,
  includes?: string,
  msg?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  ...expectation: Expectation
): Promise<unknown> {
  const pending = fn();
  try {
    await pending;
  } catch (error) {
    return checkThrown(error, expectation);
  }
  fail("expected the promise to reject");
}
