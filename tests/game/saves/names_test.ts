import { assertEquals, assertThrows } from "@std/assert";
import { readSave } from "../../../src/game/session/saves/format.ts";
import { newGuild, Refusal, rename } from "../../../src/raid/mod.ts";
import save from "../../fixtures/saves/version_1.save.json" with { type: "text" };

const named = (name: string) => rename(newGuild(), 0, name).heroes[0].name;

Deno.test("a new name loses its control characters, and keeps every script and emoji", () => {
  for (const name of ["A\tB", "A\0\x1bB", "A\u2028B", "\u202eA\x85B", "A\ud83dB"]) {
    assertEquals(named(name), "A B");
  }
  for (const name of ["Zoë", "می\u200cرا", "👩\u200d🚀", "勇者"]) assertEquals(named(name), name);
  for (const name of ["\x07", "\u200b", "\u3164 "]) assertThrows(() => named(name), Refusal);
});

Deno.test("a stored name with control characters still loads, without them", () => {
  const old = save.replaceAll("Branna", "Bran\\u0007na\\u202e").replaceAll("Wren", "\\u0000");
  const { heroes, raids: [{ takes }] } = readSave(old);
  assertEquals(heroes.map(({ name }) => name), ["Bran na", "Nameless", "Mira"]);
  assertEquals(takes[0].hero, heroes[0]);
});
