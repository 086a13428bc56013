import { assertEquals, assertStrictEquals } from "@std/assert";
import { App, Update } from "../../../src/engine/app/mod.ts";
import {
  AssetAdded,
  AssetFailed,
  AssetModified,
  assetPlugin,
  AssetRemoved,
  formatFault,
  loaded,
  memorySource,
} from "../../../src/engine/assets/mod.ts";
import { Book, library, Note } from "./notes.ts";

Deno.test("a broken edit keeps the last good value, and systems hear of each change", async () => {
  const files = { "a.txt": "one" };
  const assets = library(files);
  const heard: string[] = [];
  const app = new App().insertResource(assets).addPlugins(assetPlugin);
  app.addSystems(Update, (world) => {
    for (const { handle } of world.read(AssetAdded)) heard.push(`added ${handle.value}`);
    for (const { previous } of world.read(AssetModified)) heard.push(`modified from ${previous}`);
    for (const { faults } of world.read(AssetFailed)) heard.push(formatFault(faults[0]));
    for (const { previous } of world.read(AssetRemoved)) heard.push(`removed ${previous}`);
  });
  const note = assets.load(Note, "a.txt");
  await assets.ready(note);
  app.update();

  files["a.txt"] = "broken";
  await assets.reload("a.txt");
  app.update();
  assertEquals([note.value, note.version, note.state], ["one", 1, "loaded"]);
  assertEquals(assets.faults().length, 1);

  files["a.txt"] = "two";
  await assets.reload("a.txt");
  app.update();
  assertEquals([note.value, note.version, assets.faults()], ["two", 2, []]);

  assets.release(note);
  app.update();
  assertEquals(heard, [
    "added one",
    "a.txt: the note is broken",
    "modified from one",
    "removed two",
  ]);
});

Deno.test("a change reloads what was made from the file, not what only names it", async () => {
  const files = {
    "names.book.txt": `{ "notes": ["a.txt"] }`,
    "quotes.book.txt": `{ "quote": "a.txt#Line1" }`,
    "far.book.txt": `{ "quote": "quotes.book.txt" }`,
    "a.txt": "x\nold",
  };
  const assets = library(files);
  const [names, far] = [assets.load(Book, "names.book.txt"), assets.load(Book, "far.book.txt")];
  await Promise.all([assets.ready(names), assets.ready(far)]);
  files["a.txt"] = "x\nnew";
  await assets.reload("a.txt");
  assertEquals([names.version, loaded(names).notes[0].value], [1, "x\nnew"]);
  assertEquals([far.version, loaded(far).quoted], [2, "new"]);
});

Deno.test("an edit that names a missing file waits for it, then frees what it dropped", async () => {
  const files: Record<string, string> = { "a.book.txt": `{ "notes": ["old.txt"] }`, "old.txt": "" };
  const assets = library(files);
  const book = assets.load(Book, "a.book.txt");
  const before = await assets.ready(book);
  files["a.book.txt"] = `{ "notes": ["drawn-later.txt"] }`;
  await assets.reload("a.book.txt");
  assertStrictEquals(book.value, before);
  assertEquals(assets.faults().map(formatFault), [
    `a.book.txt:1:13: "drawn-later.txt": no such file`,
  ]);

  files["drawn-later.txt"] = "here";
  await assets.reload("drawn-later.txt");
  assertEquals([loaded(book).notes[0].value, assets.faults()], ["here", []]);
  assertEquals(before.notes[0].state, "unloaded");
});

Deno.test("undoing an edit that named a missing file leaves no fault behind", async () => {
  const files = { "a.book.txt": "{}" };
  const assets = library(files);
  await assets.ready(assets.load(Book, "a.book.txt"));
  for (const text of [`{ "notes": ["gone.txt"] }`, "{}"]) {
    files["a.book.txt"] = text;
    await assets.reload("a.book.txt");
  }
  assertEquals([assets.faults(), assets.get("gone.txt")], [[], undefined]);
});

Deno.test("a slow older read never overwrites a newer one", async () => {
  const files = { "a.txt": "old" };
  const memory = memorySource(files);
  const slow = Promise.withResolvers<void>();
  const asked = Promise.withResolvers<void>();
  const assets = library(files, {
    ...memory,
    async read(path) {
      const bytes = await memory.read(path);
      asked.resolve();
      if (files["a.txt"] === "old") await slow.promise;
      return bytes;
    },
  });
  const note = assets.load(Note, "a.txt");
  const waiting = assets.ready(note);
  await asked.promise;
  files["a.txt"] = "new";
  await assets.reload("a.txt");
  slow.resolve();
  assertEquals([await waiting, note.version], ["new", 1]);
});

Deno.test("a folder holds its files of one type, and follows additions and removals", async () => {
  const files: Record<string, string> = {
    "n/b.txt": "b",
    "n/deep/c.txt": "c",
    "n/x.book.txt": "{}",
    "n/readme.md": "",
    "nearby.txt": "",
  };
  const assets = library(files);
  const folder = assets.loadFolder("n", Note);
  assertEquals([...(await assets.ready(folder)).keys()], ["n/b.txt", "n/deep/c.txt"]);
  assertEquals((await assets.ready(assets.loadFolder("n/"))).size, 3);

  files["n/a.txt"] = "a";
  delete files["n/b.txt"];
  await assets.reload("n/a.txt", "n/b.txt");
  assertEquals([...loaded(folder).values()].map(loaded), ["a", "c"]);
  assertEquals([assets.faults(), assets.get("n/b.txt")], [[], undefined]);
});

Deno.test("a hundred reloads leave no more assets than one", async () => {
  const files: Record<string, string> = { "a.book.txt": "{}" };
  const assets = library(files);
  const book = assets.load(Book, "a.book.txt");
  await assets.ready(book);
  for (let index = 0; index < 100; index++) {
    files[`${index}.txt`] = "";
    files["a.book.txt"] = `{ "notes": ["${index}.txt"] }`;
    await assets.reload("a.book.txt");
  }
  assertEquals(Object.keys(files).filter((path) => assets.get(path)), ["a.book.txt", "99.txt"]);
});

Deno.test("a retry loads again only what failed below the given assets, and sees new files", async () => {
  const files: Record<string, string> = { "good.txt": "good" }, assets = library(files);
  const handles = [
    assets.load(Note, "good.txt"),
    assets.loadFolder("n"),
    assets.load(Note, "b.txt"),
  ];
  await Promise.allSettled(handles.map((handle) => assets.ready<unknown>(handle)));
  Object.assign(files, { "n/a.txt": "a", "b.txt": "b" });
  await assets.retry(handles.slice(0, 2));
  assertEquals(handles.map(({ version }) => version), [1, 1, 0]);
});

Deno.test("a change reloads nothing whose path only begins the same, or that is in another folder", async () => {
  const assets = library({ "a.txt": "", "n/a.txt": "" });
  const handles = [assets.load(Note, "a.txt"), assets.loadFolder("n")];
  await Promise.all(handles.map((handle) => assets.ready<unknown>(handle)));
  await assets.reload("a.txt.bak", "near/a.txt");
  assertEquals(handles.map(({ version }) => version), [1, 1]);
  await assets.reload("other.txt", "a.txt");
  assertEquals(handles.map(({ version }) => version), [2, 1]);
});

Deno.test("an edit is refused for a fault far below it, and taken once that is mended", async () => {
  const files = { "a.book.txt": "{}", "b.book.txt": `{ "notes": ["c.txt"] }`, "c.txt": "broken" };
  const assets = library(files), book = assets.load(Book, "a.book.txt");
  await assets.ready(book);
  files["a.book.txt"] = `{ "books": ["b.book.txt"] }`;
  await assets.reload("a.book.txt");
  assertEquals([book.version, book.faults.map(formatFault)], [1, ["c.txt: the note is broken"]]);
  files["c.txt"] = "mended";
  await assets.reload("c.txt");
  assertEquals([book.version, book.faults], [2, []]);
});
