import { assert, assertEquals } from "@std/assert";
import { NewerVersion, Vault } from "../../../src/game/saves/vault.ts";
import { MemoryShelf } from "./memory_shelf.ts";

function parse(text: string): string {
  if (text.startsWith("newer")) throw new NewerVersion();
  if (!text.startsWith("good")) throw new Error(`not a save: ${text}`);
  return text;
}

async function openVault(store: MemoryShelf) {
  const vault = new Vault(store.shelf);
  return { vault, ...await vault.open(parse) };
}

Deno.test("a save keeps the good copy before it", async () => {
  const store = new MemoryShelf();
  const { vault, save } = await openVault(store);
  assertEquals(save, undefined);
  for (const text of ["good 1", "good 2", "good 3"]) await vault.write(text);
  assertEquals(Object.fromEntries(store.entries), { current: "good 3", previous: "good 2" });
});

Deno.test("a damaged save gives way to the one before, and is kept for ever", async () => {
  const store = new MemoryShelf({ current: "junk", previous: "good 1" });
  const { vault, save, damage } = await openVault(store);
  assertEquals([save, damage], ["good 1", "not a save: junk"]);
  await vault.write("good 2");
  assertEquals(store.entries.get("previous"), "good 1");
  for (const text of ["good 3", "good 4"]) await vault.write(text);
  assert(store.holds("junk"));
});

Deno.test("two damaged copies are both kept, whatever their type", async () => {
  const store = new MemoryShelf({ current: 7, previous: "junk" });
  const { vault, save } = await openVault(store);
  assertEquals(save, undefined);
  for (const text of ["good 1", "good 2", "good 3"]) await vault.write(text);
  assert(store.holds(7) && store.holds("junk") && store.holds("good 3"));
});

Deno.test("a newer version's save is left alone", async () => {
  const store = new MemoryShelf({ current: "newer", previous: "good 1" });
  const { vault, save } = await openVault(store);
  await vault.write("good 2");
  assertEquals([save, vault.trouble], [undefined, "newer"]);
  assertEquals(Object.fromEntries(store.entries), { current: "newer", previous: "good 1" });
});

Deno.test("of two tabs the later one is told, and neither loses its save", async () => {
  const store = new MemoryShelf({ current: "good 0" });
  const first = await openVault(store), second = await openVault(store);
  await first.vault.write("good first");
  await second.vault.write("good second");
  assertEquals([first.vault.trouble, second.vault.trouble], [undefined, "conflict"]);
  assertEquals(store.entries.get("current"), "good first");
  assert(store.holds("good second"));

  await second.vault.write("good second", true);
  for (const text of ["good 3", "good 4"]) await second.vault.write(text);
  assertEquals([second.vault.trouble, store.entries.get("current")], [undefined, "good 4"]);
  assert(store.holds("good first"));
});

Deno.test("full storage is reported, and saving resumes when there is room", async () => {
  const store = new MemoryShelf({ current: "good 0" });
  const { vault } = await openVault(store);
  store.fault = new DOMException("", "QuotaExceededError");
  await vault.write("good 1");
  assertEquals([vault.trouble, store.entries.get("current")], ["full", "good 0"]);
  store.fault = undefined;
  await vault.write("good 2");
  assertEquals([vault.trouble, store.entries.get("current")], [undefined, "good 2"]);
});

Deno.test("a save that could not be read at the start is not overwritten later", async () => {
  const store = new MemoryShelf({ current: "good old" });
  let blocked = true;
  const vault = new Vault((change) => blocked ? Promise.reject(new Error()) : store.shelf(change));
  await vault.open(parse);
  assertEquals(vault.trouble, "blocked");
  blocked = false;
  await vault.write("good new");
  assertEquals([vault.trouble, store.entries.get("current")], ["conflict", "good old"]);
});
