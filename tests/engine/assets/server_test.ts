import { assert, assertEquals, assertFalse, assertStrictEquals } from "@std/assert";
import { AssetRemoved, assetType, loaded, memorySource } from "../../../src/engine/assets/mod.ts";
import { Book, faultsFrom, library, Note, takeEvents } from "./notes.ts";

Deno.test("every spelling of a path gives the same handle", async () => {
  const assets = library({ "a/b.txt": "hello" });
  const handle = assets.load(Note, "a/b.txt");
  for (const path of ["./a/b.txt", "a\\b.txt", "/a//b.txt", "c/../a/b.txt"]) {
    assertStrictEquals(assets.load(Note, path), handle);
  }
  assertEquals([handle.state, handle.value, handle.version], ["loading", undefined, 0]);
  await assets.ready(handle);
  assertEquals([handle.state, handle.value, handle.version], ["loaded", "hello", 1]);
  assertStrictEquals(assets.get("./a/b.txt"), handle);
  assertEquals(assets.get("other.txt"), undefined);
});

Deno.test("settings reach the loader, and other settings give another handle", async () => {
  const assets = library({ "a.txt": "hi" });
  const loud = assets.load(Note, "a.txt", { suffix: "!" });
  assertStrictEquals(assets.load(Note, "a.txt", { suffix: "!" }), loud);
  assertEquals(await assets.ready(loud), "hi!");
  assertEquals(await assets.ready(assets.load(Note, "a.txt", { suffix: undefined })), "hi");
});

Deno.test("an untyped load takes the loader of the longest extension, in any case", async () => {
  const assets = library({ "a.BOOK.txt": "{}", "v1.2.txt": "note" });
  const [book, note] = [assets.loadUntyped("a.BOOK.txt"), assets.loadUntyped("v1.2.txt")];
  await Promise.all([assets.ready(book), assets.ready(note)]);
  assert(assets.is(book, Book) && assets.is(note, Note));
  assertFalse(assets.is(book, Note));
  assertStrictEquals(assets.load(Note, "v1.2.txt"), note);
});

Deno.test("asking for the wrong type fails that request alone, whichever comes first", async () => {
  for (const wrongFirst of [true, false]) {
    const assets = library({ "a.txt": "note" });
    if (!wrongFirst) assets.load(Note, "a.txt");
    const wrong = assets.load(Book, "a.txt");
    assertEquals(await assets.ready(assets.load(Note, "a.txt")), "note");
    assertEquals(await assets.ready(assets.loadUntyped("a.txt")), "note");
    assertEquals(await faultsFrom(() => assets.ready(wrong)), [
      "a.txt: expected an asset of type Book, but this is of type Note",
    ]);
  }
});

Deno.test("an unknown extension fails, and a reserved one waits for its loader", async () => {
  const assets = library({ "a.num": "7", "b.doc": "" }).reserveLoader(["num"]);
  const Count = assetType<number>("Count");
  const count = assets.load(Count, "a.num");
  assertEquals(await faultsFrom(() => assets.ready(assets.loadUntyped("b.doc"))), [
    "b.doc: no loader reads this kind of file; expected one of: .txt, .book.txt, .num",
  ]);
  assertEquals(count.state, "loading");
  assets.addLoader({ type: Count, extensions: ["num"], load: (_, file) => Number(file.text()) });
  assertEquals(await assets.ready(count), 7);
});

Deno.test("a lazy loader is fetched only when one of its files is asked for", async () => {
  const assets = library({ "a.txt": "", "b.lazy": "" });
  let fetches = 0;
  assets.reserveLoader(["lazy"], () => {
    fetches++;
    return Promise.resolve({ type: Note, extensions: ["lazy"], load: () => "late" });
  });
  await assets.ready(assets.load(Note, "a.txt"));
  assertEquals(fetches, 0);
  assertEquals(await assets.ready(assets.load(Note, "b.lazy")), "late");
  assertEquals(fetches, 1);
});

Deno.test("an asset, its dependencies and all below them each have a state", async () => {
  const assets = library({
    "top.book.txt": `{ "books": ["mid.book.txt"] }`,
    "mid.book.txt": `{ "notes": ["low.txt"] }`,
    "low.txt": "broken",
  });
  const top = assets.load(Book, "top.book.txt");
  const states = () => [top.state, assets.dependencyState(top), assets.recursiveState(top)];
  assertEquals(states(), ["loading", "loading", "loading"]);
  assertEquals(await faultsFrom(() => assets.ready(top)), ["low.txt: the note is broken"]);
  assertEquals(states(), ["loaded", "loaded", "failed"]);
});

Deno.test("missing files are all reported at the lines that name them", async () => {
  const assets = library({
    "a.book.txt": `{ "notes": [\n  "first.txt",\n  "Hero.txt",\n  "herp.txt", "../out.txt"\n] }`,
    "hero.txt": "",
  });
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Book, "a.book.txt"))), [
    `a.book.txt:2:3: "first.txt": no such file`,
    `a.book.txt:3:3: "Hero.txt": the file is spelt "hero.txt", and letter case matters on a web host`,
    `a.book.txt:4:3: "herp.txt": no such file; did you mean "hero.txt"?`,
    `a.book.txt:4:15: "../out.txt": the path leaves the asset folder`,
  ]);
});

Deno.test("a path that only a case-blind disk would find is refused there too", async () => {
  const files = { "notes/hero.txt": "hi" };
  const disk = memorySource(files);
  const assets = library(files, { ...disk, read: (path) => disk.read(path.toLowerCase()) });
  await assets.list("notes");
  const [fault] = await faultsFrom(() => assets.ready(assets.load(Note, "notes/Hero.txt")));
  assert(fault.includes(`spelt "notes/hero.txt"`), fault);
});

Deno.test("named sources keep their dependencies, and ./ starts at the file", async () => {
  const assets = library({ "x/a.txt": "default" }).addSource(
    "mod",
    memorySource({ "x/b.book.txt": `{ "notes": ["./a.txt", "x/a.txt"] }`, "x/a.txt": "modded" }),
  );
  const { notes } = await assets.ready(assets.load(Book, "mod://x/b.book.txt"));
  assertEquals(notes.map(loaded), ["modded", "modded"]);
  assertEquals(notes[0].path, "mod://x/a.txt");
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Note, "mods://a.txt"))), [
    `mods://a.txt: no source is named "mods"; did you mean "mod"?`,
  ]);
});

Deno.test("labels are sub-assets", async () => {
  const assets = library({ "a.txt": "one\ntwo" });
  assertEquals(await assets.ready(assets.load(Note, "a.txt#Line1")), "two");
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Note, "a.txt#Verse"))), [
    `a.txt#Verse: the file has no label "Verse"; expected one of: Line0, Line1`,
  ]);
});

Deno.test("files may name each other, but not wait for each other", async () => {
  const assets = library({
    "a.book.txt": `{ "books": ["b.book.txt"] }`,
    "b.book.txt": `{ "books": ["a.book.txt"] }`,
    "c.book.txt": `{ "quote": "d.book.txt" }`,
    "d.book.txt": `{ "quote": "c.book.txt" }`,
  });
  assertEquals((await assets.ready(assets.load(Book, "a.book.txt"))).books.length, 1);
  await assets.reload("a.book.txt", "b.book.txt");
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Book, "c.book.txt"))), [
    `d.book.txt: it needs "c.book.txt", which needs it`,
  ]);
});

Deno.test("assets made in code are added, modified and removed like any other", () => {
  const assets = library({});
  const handle = assets.add("first");
  assets.set(handle, "second");
  assertEquals([handle.value, handle.version], ["second", 2]);
  assets.release(handle);
  assertEquals(takeEvents(assets).map((event) => event.constructor.name), [
    "AssetAdded",
    "AssetModified",
    "AssetRemoved",
  ]);
});

Deno.test("release frees what nothing else needs, and hands over the old values", async () => {
  const assets = library({
    "a.book.txt": `{ "notes": ["own.txt", "shared.txt"] }`,
    "b.book.txt": `{ "notes": ["shared.txt"] }`,
    "own.txt": "own",
    "shared.txt": "shared",
  });
  const book = assets.load(Book, "a.book.txt");
  const [own, shared] = (await assets.ready(book)).notes;
  await assets.ready(assets.load(Book, "b.book.txt"));
  assets.release(book);
  const removed = takeEvents(assets).filter((event) => event instanceof AssetRemoved);
  assertEquals(removed.map(({ handle }) => handle.path), ["a.book.txt", "own.txt"]);
  assertEquals(removed[1].previous, "own");
  assertEquals([own.state, own.value, shared.value], ["unloaded", undefined, "shared"]);
  assertEquals(await assets.ready(assets.load(Note, "own.txt")), "own");
});

Deno.test("an asset released while it loads stays released", async () => {
  const assets = library({ "a.book.txt": `{ "notes": ["a.txt"] }`, "a.txt": "", "b.txt": "" });
  const book = assets.load(Book, "a.book.txt");
  assets.release(book);
  await new Promise((resolve) => setTimeout(resolve));
  assertEquals([book.state, assets.get("a.txt")], ["unloaded", undefined]);
});

Deno.test("a mistyped key and a missing file are reported together, even in a cycle", async () => {
  const assets = library({
    "a.book.txt": `{ "ntoes": ["gone.txt"], "books": ["b.book.txt"] }`,
    "b.book.txt": `{ "boks": ["a.book.txt"] }`,
  });
  const faults = await faultsFrom(() => assets.ready(assets.load(Book, "a.book.txt")));
  assertEquals(faults.sort(), [
    `a.book.txt:1:13: "gone.txt": no such file`,
    `a.book.txt:1:3: ntoes: unknown key; did you mean "notes"?`,
    `b.book.txt:1:3: boks: unknown key; did you mean "books"?`,
  ]);
});

Deno.test("a label in a missing file is one fault, at the line that names it", async () => {
  const assets = library({ "a.book.txt": `{ "notes": ["gone.txt#Line0"] }` });
  assertEquals(await faultsFrom(() => assets.ready(assets.load(Book, "a.book.txt"))), [
    `a.book.txt:1:13: "gone.txt#Line0": no such file`,
  ]);
});
