import { assertEquals, assertRejects } from "@std/assert";
import { fillOnce } from "../../src/tools/browser/packaged.ts";
import { readFolder } from "../../src/tools/site/files.ts";
import { TempFolder } from "../support/temp_folder.ts";

const namesIn = (folder: string) => [...readFolder(folder).keys()];

Deno.test("tests that need the browser at once all find it whole, unpacked once", async () => {
  using temp = new TempFolder();
  const folder = temp.at("cache/browser");
  let fills = 0;
  const seen = await Promise.all([1, 2, 3].map(async () => {
    await fillOnce(folder, async (staging) => {
      fills++;
      await Deno.writeTextFile(`${staging}/a`, "");
      await Deno.writeTextFile(`${staging}/b`, "");
    });
    return namesIn(folder);
  }));
  assertEquals([fills, seen], [1, [["a", "b"], ["a", "b"], ["a", "b"]]]);
});

Deno.test("an interrupted unpacking is started afresh", async () => {
  using temp = new TempFolder();
  const folder = temp.at("browser");
  await assertRejects(() =>
    fillOnce(folder, async (staging) => {
      await Deno.writeTextFile(`${staging}/half`, "");
      throw new Error("interrupted");
    })
  );
  await fillOnce(folder, (staging) => Deno.writeTextFile(`${staging}/whole`, ""));
  assertEquals(namesIn(folder), ["whole"]);
});
