import config from "../../../deno.json" with { type: "json" };

const PATIENCE_MS = 15_000;

/** The flags that swap `@std` for the stand-in under tests/support. */
export const STAND_IN_FLAGS = ["--import-map", "tests/support/import_map.json"];

/** Whether Deno has, or can get, the JSR modules that the tests import. */
export async function jsrAnswers(): Promise<boolean> {
  const modules = [config.imports["@std/assert"], `${config.imports["@std/testing"]}/mock`];
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["cache", "--no-config", ...modules],
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).output();
  return success;
}
