import { assert, assertEquals, assertFalse } from "@std/assert";
import { readSettings, writeSettings } from "../../../src/game/world/settings/format.ts";
import { Settings } from "../../../src/game/world/settings/settings.ts";

Deno.test("settings survive being stored", () => {
  const chosen = Object.assign(new Settings(), { quality: "low", music: 0.25, hints: false });
  const read = new Settings();
  assert(readSettings(writeSettings(chosen), read));
  assertEquals(read, chosen);
});

Deno.test("a bad setting keeps its default or is brought into range", () => {
  const settings = new Settings();
  readSettings('{"version":1,"quality":"best","brightness":99,"music":"x","master":0}', settings);
  assertEquals(settings, Object.assign(new Settings(), { brightness: 2, master: 0 }));
});

Deno.test("text that is not version-1 settings is refused", () => {
  for (const text of ["", "null", "7", '{"version":2,"music":0}']) {
    assertFalse(readSettings(text, new Settings()));
  }
});
