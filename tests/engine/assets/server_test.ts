import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import * as v from "valibot";
import { linkedPath } from "../../../src/engine/assets/linked_path.ts";
import {
  AssetRemoved,
  assetType,
  formatFault,
  loaded,
  memorySource,
} from "../../../src/engine/assets/mod.ts";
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

Deno.test("paths climb from the file that names them, and never out of the asset folder", async () => {
  const assets = library({
    "x/y/a.book.txt": `{ "notes": ["../b.txt", "./c.txt", "mod://./d.txt"] }`,
  });
  const book = assets.load(Book, "x/y/a.book.txt");
  await faultsFrom(() => assets.ready(book));
  assertEquals(loaded(book).notes.map(({ path }) => path), ["x/b.txt", "x/y/c.txt", "mod://d.txt"]);
  assertEquals(assets.load(Note, "a/../../../b.txt").path, "../../b.txt");
  assertEquals(["a%20b%C3%BC.png", "https://a/b.png", "C:\\b.png"].map(linkedPath), [
    "./a bü.png",
    undefined,
    undefined,
  ]);
});

Deno.test("settings in any order are the same settings", () => {
  const Plain = assetType<string, { a: number; b: number; c: number }>("Plain"),
    assets = library({});
  const [first, ...others] = [{ a: 1, b: 2, c: 3 }, { c: 3, b: 2, a: 1 }, { b: 2, c: 3, a: 1 }]
    .map((settings) => assets.load(Plain, "a.txt", settings));
  for (const other of others) assertStrictEquals(other, first);
});

Deno.test("whatever a loader does wrong is a fault in its file", async () => {
  const faultOf = async (load: Parameters<ReturnType<typeof library>["addLoader"]>[0]["load"]) => {
    const assets = library({ "a.odd": "1" }).addLoader({
      type: assetType("Odd"),
      extensions: ["odd"],
      parses: false,
      load,
    });
    return (await faultsFrom(() => assets.ready(assets.loadUntyped("a.odd")))).join();
  };
  assertEquals(await faultOf(() => undefined), "a.odd: its loader returned nothing");
  assertEquals(await faultOf(() => Promise.reject("no")), "a.odd: no");
  assertEquals(await faultOf(() => Promise.reject(new RangeError())), "a.odd: RangeError");
  assertEquals(
    await faultOf((_, file) => file.parse(v.number())),
    "a.odd: its loader calls parse, but says parses: false",
  );
  assertEquals(await faultOf((_, file) => file.read("gone.bin")), "gone.bin: no such file");
});

Deno.test("a missing file is placed at the text that spells most of its path", async () => {
  const faultIn = async (text: string) => {
    const assets = library({ "a.set": text }).addLoader({
      type: assetType("Set"),
      extensions: ["set"],
      load: (_, file) => (file.parse(v.unknown()), file.read("art/hero.png")),
    });
    return (await faultsFrom(() => assets.ready(assets.loadUntyped("a.set")))).join();
  };
  const cause = `"art/hero.png": no such file`;
  assertEquals(
    await faultIn(`[1,\n"art",\n"hero",\n"hero",\n"something else"]`),
    `a.set:3:1: ${cause}`,
  );
  assertEquals(await faultIn(`["hero",\n"./art/hero.png"]`), `a.set:2:1: ${cause}`);
  assertEquals(await faultIn(`["h"]`), `a.set:1:2: ${cause}`);
  assertEquals(await faultIn(`["other"]`), `a.set: ${cause}`);
});

Deno.test("an empty folder, a label of another type and a lazy loader that never came are faults", async () => {
  const assets = library({ "a.txt": "one", "b.lazy": "" }).reserveLoader(
    ["lazy"],
    () => Promise.reject("offline"),
  );
  const handles = [
    assets.loadFolder("none"),
    assets.load(Book, "a.txt#Line0"),
    assets.loadUntyped("b.lazy"),
  ];
  await Promise.allSettled(handles.map((handle) => assets.ready<unknown>(handle)));
  assertEquals(assets.faults(handles).map(formatFault), [
    "none: no such folder, or it is empty",
    "a.txt#Line0: expected an asset of type Book, but this is of type Note",
    "b.lazy: the code that reads it did not arrive; reload the page (offline)",
  ]);
});

Deno.test("a handle says what it is, and is refused where it is not loaded or not a server's", () => {
  const assets = library({}), date = assets.add(new Date(0)), gone = assets.add("gone");
  assets.release(gone);
  assertEquals([assets.is(date, Date), assets.is(date, Map), assets.is(date, Note)], [
    true,
    false,
    false,
  ]);
  assertEquals([assets.recursiveState(gone), gone.version, assets.get("")], [
    "unloaded",
    2,
    undefined,
  ]);
  assertThrows(() => loaded(gone), Error, "but it is unloaded");
  assertThrows(() => assets.release({ ...date }), TypeError, "a handle from an AssetServer");
});

Deno.test("a source's list is sorted, and asked for once, only when it is needed", async () => {
  const memory = memorySource({ "b.txt": "", "a.txt": Uint8Array.of(0x41) });
  let lists = 0;
  const assets = library({}, { ...memory, list: () => (lists++, memory.list()) });
  assertEquals([await assets.ready(assets.load(Note, "a.txt")), lists], ["A", 0]);
  await assets.list("");
  await assets.retry();
  assertEquals([await assets.list(""), lists], [["a.txt", "b.txt"], 1]);
  assertEquals(await assets.addSource("", memorySource({ "c.txt": "" })).list(""), ["c.txt"]);
});

Deno.test("a promised loader that has not come in thirty seconds fails its files", async () => {
  const delays: unknown[] = [];
  const fireAtOnce = (
    late: () => void,
    delay: number,
  ) => (queueMicrotask(late), delays.push(delay));
  using _timer = stub(globalThis, "setTimeout", fireAtOnce as never);
  const assets = library({ "a.num": "7" }).reserveLoader(["num"]);
  assertEquals(await faultsFrom(() => assets.ready(assets.loadUntyped("a.num"))), [
    "a.num: its loader did not arrive in 30 s",
  ]);
  assertEquals(delays, [30_000]);
});

Deno.test("a file that a loader reads is followed, and a file may be named just like an extension", async () => {
  const files = { "odd": "", "side.bin": "a" };
  const assets = library(files).addLoader({
    type: Note,
    extensions: ["odd"],
    load: async (_, file) => String((await file.read("side.bin")).length),
  });
  const note = assets.load(Note, "odd");
  await assets.ready(note);
  files["side.bin"] = "abc";
  await assets.reload("side.bin");
  assertEquals(note.value, "3");
});
