import { assertMatch } from "@std/assert";

const launch = import.meta.resolve("../../src/tools/browser/launch.ts");

async function launchWith(env: Record<string, string>) {
  const { stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", `await (await import(${JSON.stringify(launch)})).launchBrowser()`],
    env: { PATH: "", GHOSTLIGHT_BROWSER: "", ...env },
  }).output();
  return new TextDecoder().decode(stderr);
}

Deno.test({
  name: "with no browser installed, the error says how to get one",
  // Elsewhere a browser is also found outside PATH.
  ignore: Deno.build.os !== "linux",
  async fn() {
    assertMatch(await launchWith({}), /Found no Chrome.*install chromium.*GHOSTLIGHT_BROWSER/);
  },
});

Deno.test("a chosen browser that does not exist is named", async () => {
  assertMatch(await launchWith({ GHOSTLIGHT_BROWSER: "mosaic" }), /"mosaic".*no such program/);
});
