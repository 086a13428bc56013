import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { helpText, parseArguments, UsageError } from "../../src/tools/flags.ts";

const command = {
  name: "demo",
  summary: "Shows flags.",
  flags: { port: { value: "N", help: "Where." }, print: { help: "Whether." } },
};

Deno.test("flags take values in both spellings, and absent ones are undefined or false", () => {
  assertEquals(parseArguments(command, []).flags, { port: undefined, print: false });
  assertEquals(parseArguments(command, ["--port=1", "--print"]).flags, { port: "1", print: true });
  const parsed = parseArguments({ ...command, operands: "FILE" }, ["--port", "2", "a", "--", "-b"]);
  assertEquals(parsed, { flags: { port: "2", print: false }, operands: ["a", "-b"] });
});

Deno.test("each mistake on a command line is named", () => {
  const mistakes: [string[], string][] = [
    [["--prot"], "Unknown flag --prot"],
    [["--constructor"], "Unknown flag --constructor"],
    [["--port"], "--port needs a value"],
    [["--port", "--print"], "--port needs a value"],
    [["--print=no"], "--print takes no value"],
    [["8000"], 'Unexpected argument "8000"'],
  ];
  for (const [args, message] of mistakes) {
    assertThrows(() => parseArguments(command, args), UsageError, message);
  }
});

Deno.test("the help lists every flag", () => {
  assertStringIncludes(helpText(command), "  --port N  Where.\n  --print   Whether.\n  --help");
});
