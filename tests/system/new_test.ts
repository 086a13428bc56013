import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { gameFiles } from "../../src/tools/new/templates.ts";
import { decode } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { TempFolder } from "../support/temp_folder.ts";

Deno.test("new refuses a folder that holds anything, and leaves it alone", async () => {
  using folder = new TempFolder();
  folder.save("index.html", "mine");
  for (const args of [[folder.path], [folder.at("index.html")], []]) {
    const { code, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["task", "--quiet", "new", ...args],
      cwd: PROJECT_ROOT,
    }).output();
    assertEquals(code, 2);
    assertMatch(decode(stderr), /is not an empty folder|Name one folder/);
  }
  assertEquals([[...Deno.readDirSync(folder.path)].length, folder.read("index.html")], [1, "mine"]);
});

Deno.test("a folder's name reaches the game as plain words, whatever it holds", () => {
  const files = gameFiles({ name: `<b>höhle "$&" 2`, empty: false, vite: true });
  assertStringIncludes(decode(files.get("index.html")), "<title>B Höhle 2</title>");
  assertEquals(JSON.parse(decode(files.get("package.json"))).name, "b-h-hle-2");
  for (const [path, bytes] of files) assertNotMatch(decode(bytes), /My Game|my-game/, path);
});

Deno.test("an empty game for Vite runs no test file that it lacks", () => {
  const files = gameFiles({ name: "cave", empty: true, vite: true });
  assertEquals(JSON.parse(decode(files.get("package.json"))).scripts.test, "tsc");
  assertEquals([files.has(".gitignore"), files.has("tools.ts")], [true, false]);
});
