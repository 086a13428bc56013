import process from "node:process";
import { parseArgs } from "node:util";

/** One `--flag`. With `value` (its placeholder in the help) it takes text; without, it is a switch. */
export interface Flag {
  help: string;
  value?: string;
}

/** How a command is started. */
export interface Named {
  /** The task's name in deno.json. */
  name: string;
  /** What is typed before the name. By default `deno task`. */
  runner?: string;
}

/** What a command accepts, and the text of its `--help`. */
export interface CommandSpec<Flags extends Record<string, Flag>> extends Named {
  summary: string;
  flags: Flags;
  /** Placeholder for the plain arguments, such as `[FILE...]`. Without it they are refused. */
  operands?: string;
}

export interface Arguments<Flags extends Record<string, Flag>> {
  flags: {
    [Name in keyof Flags]: Flags[Name] extends { value: string } ? string | undefined : boolean;
  };
  operands: string[];
}

/** A mistake on the command line. */
export class UsageError extends Error {}

const USAGE_EXIT_CODE = 2;

/** Reads the command line. Prints the help and exits on `--help`; explains and exits 2 on a mistake. */
export function readArguments<Flags extends Record<string, Flag>>(
  command: CommandSpec<Flags>,
  args: string[] = process.argv.slice(2),
): Arguments<Flags> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(helpText(command));
    process.exit(0);
  }
  try {
    return parseArguments(command, args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    refuse(command, error.message);
  }
}

/** Explains a mistake on the command line, such as a flag's bad value, and exits 2. */
export function refuse(command: Named, reason: string): never {
  console.error(`${reason}\nRun "${invocation(command)} --help" for the usage.`);
  process.exit(USAGE_EXIT_CODE);
}

export function parseArguments<Flags extends Record<string, Flag>>(
  command: CommandSpec<Flags>,
  args: string[],
): Arguments<Flags> {
  const declared = Object.entries(command.flags);
  const options = Object.fromEntries(
    declared.map(([name, flag]) => [name, { type: flag.value ? "string" : "boolean" } as const]),
  );
  const { tokens, positionals, values } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) throw new UsageError(`Unknown flag ${token.rawName}.`);
    const { value } = command.flags[token.name];
    if (value && (!token.value || token.value.startsWith("--"))) {
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${value}.`);
    }
    if (!value && token.inlineValue) throw new UsageError(`${token.rawName} takes no value.`);
  }
  if (!command.operands && positionals.length > 0) {
    throw new UsageError(`Unexpected argument "${positionals[0]}".`);
  }
  const flags = Object.fromEntries(
    declared.map(([name, flag]) => [name, flag.value ? values[name] : name in values]),
  );
  return { flags: flags as Arguments<Flags>["flags"], operands: positionals };
}

function invocation({ runner = "deno task", name }: Named): string {
  return `${runner} ${name}`;
}

export function helpText(command: CommandSpec<Record<string, Flag>>): string {
  const { summary, flags, operands } = command;
  const rows = Object.entries<Flag>({ ...flags, help: { help: "Show this text." } })
    .map(([flag, { value, help }]) => [`--${flag} ${value ?? ""}`.trim(), help]);
  const width = Math.max(...rows.map(([spelling]) => spelling.length));
  const list = rows.map(([spelling, help]) => `  ${spelling.padEnd(width)}  ${help}`).join("\n");
  const usage = `${invocation(command)} [flags] ${operands ?? ""}`.trim();
  return `${summary}\n\nUsage: ${usage}\n\n${list}`;
}
