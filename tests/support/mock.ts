// Stands in for @std/testing/mock where JSR cannot be reached. Same signatures, only what we use.
import { assertEquals } from "./assert.ts";

export interface Spy<Args extends unknown[] = never[], Return = unknown> {
  (...args: Args): Return;
  calls: { args: Args; returned?: Return }[];
}

export interface Stub<Args extends unknown[], Return> extends Spy<Args, Return>, Disposable {
  restore(): void;
}

type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : unknown[];
type ReturnOf<F> = F extends (...args: never[]) => infer Return ? Return : unknown;

export function spy<Args extends unknown[] = unknown[], Return = undefined>(
  fn?: (...args: Args) => Return,
): Spy<Args, Return> {
  const calls: Spy<Args, Return>["calls"] = [];
  function recorded(this: unknown, ...args: Args): Return {
    const returned = fn?.apply(this, args) as Return;
    calls.push({ args, returned });
    return returned;
  }
  return Object.assign(recorded, { calls });
}

export function stub<Self extends object, Key extends keyof Self>(
  self: Self,
  key: Key,
  fake?: (...args: ArgsOf<Self[Key]>) => ReturnOf<Self[Key]>,
): Stub<ArgsOf<Self[Key]>, ReturnOf<Self[Key]>> {
  const original = Object.getOwnPropertyDescriptor(self, key);
  const restore = (): void => {
    if (original) Object.defineProperty(self, key, original);
    else delete self[key];
  };
  const value = Object.assign(spy(fake), { restore, [Symbol.dispose]: restore });
  Object.defineProperty(self, key, { configurable: true, writable: true, value });
  return value;
}

export function assertSpyCalls(watched: { calls: unknown[] }, expected: number): void {
  assertEquals(watched.calls.length, expected, "number of calls");
}
