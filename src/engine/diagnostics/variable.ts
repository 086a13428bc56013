import type { ConsoleCommand } from "./commands.ts";
import type { ValueType } from "./values.ts";

export interface Variable<T> {
  readonly name: string;
  readonly help: string;
  readonly type: ValueType<T>;
  get(): T;
  set(value: T): void;
  /** Undoes `set`, when the value typed is `default`. */
  reset(): void;
}

/** A command that shows a value when typed alone, and sets it when given one. */
export function variable<T>({ name, help, type, get, set, reset }: Variable<T>): ConsoleCommand {
  return {
    name,
    help,
    usage: `[${type.placeholder}]`,
    choices: type.choices && [...type.choices, "default"],
    run([word]) {
      if (word?.toLowerCase() === "default") reset();
      else if (word) set(type.parse(word));
      return `${name} is ${type.format(get())}`;
    },
  };
}
