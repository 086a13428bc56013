import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { fileURLToPath } from "node:url";
import classes from "../../assets/classes/guild.classes.jsonc" with { type: "text" };
import house from "../../assets/levels/guild-house.level.jsonc" with { type: "text" };
import { TempFolder } from "../support/temp_folder.ts";

const MAIN = fileURLToPath(new URL("../../src/tools/solve/main.ts", import.meta.url));
const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));
const LEVEL = "assets/levels/guild-house.level.jsonc";

async function solve(folder: TempFolder, ...flags: string[]): Promise<[number, string]> {
  const args = ["run", "--config", CONFIG, "--allow-read=assets", "--allow-write=assets/raids"];
  const command = new Deno.Command(Deno.execPath(), {
    args: [...args, MAIN, ...flags],
    cwd: folder.path,
  });
  const { code, stdout, stderr } = await command.output();
  return [code, new TextDecoder().decode(code === 2 ? stderr : stdout)];
}

Deno.test("solve writes raids only when asked, and exits 1 on any miss", async () => {
  using folder = new TempFolder();
  folder.save("assets/classes/guild.classes.jsonc", classes);
  folder.save(LEVEL, house);
  const expect = async (flags: string[], code: number, text: string) => {
    const [actual, output] = await solve(folder, ...flags);
    assertStringIncludes(output, text);
    assertEquals(actual, code);
    if (code < 2) assertMatch(output, code === 0 ? /solve: PASS.*\n$/ : /solve: FAIL.*\n$/);
  };
  const arena = ["--arena", "guild-house"];

  await expect(arena, 1, "guild-house.raid.jsonc: It is missing.");
  await expect([...arena, "--write"], 0, "1 of 1 bundled raids win");
  folder.save(LEVEL, house.replace("[7, 21,", "[8, 21,"));
  await expect(arena, 1, "The level has changed.");
  folder.save(LEVEL, house.replace("[7, 21,", "[700, 21,"));
  await expect(arena, 1, "expected a time inside the cycle");
  folder.save(LEVEL, house);
  await expect(["--arena", "attic"], 2, "Expected one of: guild-house");
});
