import { assertEquals } from "@std/assert";
import { GRACE_MS, SettledFiles } from "../../../src/tools/dev/settle.ts";
import { encode, type Files } from "../../../src/tools/site/files.ts";

function folder(texts: Record<string, string>): Files {
  return new Map(Object.entries(texts).map(([path, text]) => [path, encode(text)]));
}

Deno.test("a file briefly empty or missing keeps its content, while others change at once", () => {
  const settled = new SettledFiles(folder({ emptied: "1", moved: "1", other: "1" }));
  settled.update(folder({ emptied: "", other: "2", created: "" }), 0);
  assertEquals(settled.files, folder({ emptied: "1", moved: "1", other: "2" }));
  assertEquals(settled.waiting, true);

  const saved = folder({ emptied: "2", moved: "2", other: "2", created: "2" });
  settled.update(saved, 10);
  assertEquals([settled.files, settled.waiting], [saved, false]);
});

Deno.test("a file that stays empty or missing is believed after the grace", () => {
  const settled = new SettledFiles(folder({ emptied: "1", deleted: "1" }));
  for (const now of [0, GRACE_MS - 1]) {
    settled.update(folder({ emptied: "" }), now);
    assertEquals(settled.files.size, 2);
  }
  for (const now of [GRACE_MS, GRACE_MS + 1]) {
    settled.update(folder({ emptied: "" }), now);
    assertEquals([settled.files, settled.waiting], [folder({ emptied: "" }), false]);
  }
});
