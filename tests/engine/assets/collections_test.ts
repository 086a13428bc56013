import { assertEquals, assertStrictEquals } from "@std/assert";
import * as v from "valibot";
import { App, currentState, defineStates, setState } from "../../../src/engine/app/mod.ts";
import {
  assetCollection,
  AssetKeys,
  assetPlugin,
  AssetServer,
  assetType,
  colourSchema,
  fileField,
  fileKey,
  folderField,
  folderKey,
  formatFault,
  keyField,
  keyType,
  listField,
  listKey,
  loadCollection,
  loaded,
  LoadingProgress,
  loadingState,
  mapField,
  mapKey,
  memorySource,
  optionalKeyField,
  releaseCollection,
} from "../../../src/engine/assets/mod.ts";
import type { World } from "../../../src/engine/ecs/mod.ts";
import { Book, faultsFrom, library, Note } from "./notes.ts";

const Screen = defineStates("Screen", ["Loading", "Title", "Failed"]);

class Greeting {
  text = "hello";
}

class Shelf extends assetCollection({
  book: fileField(Book, "a.book.txt"),
  list: listField(Note, ["n/2.txt", "n/1.txt"]),
  map: mapField(Note, ["n/1.txt"]),
  folder: folderField(Note, "n"),
}, ({ book }, world) => ({
  opening: `${world.resource(Greeting).text} ${loaded(book).notes[0].value}`,
})) {}

function shelfFiles(): Record<string, string> {
  return {
    "a.book.txt": `{"notes":["deep.txt"]}`,
    "deep.txt": "deep",
    "n/1.txt": "1",
    "n/2.txt": "2",
  };
}

function start(files: Record<string, string>): App {
  const app = new App().insertResource(library(files)).addPlugins(assetPlugin);
  return app.initResource(Greeting).initState(Screen.Loading);
}

/** Steps the app until it leaves the loading state, and returns the progress of each frame. */
async function finishLoading(app: App): Promise<number[]> {
  const fractions = [];
  do {
    fractions.push(app.update().world.resource(LoadingProgress).fraction);
    await Promise.resolve();
  } while (currentState(app.world, Screen) === Screen.Loading && fractions.length < 1000);
  return fractions;
}

Deno.test("collections from any plugin become resources, then the next state follows", async () => {
  class Extra extends assetCollection({ note: fileField(Note, "n/1.txt", { suffix: "!" }) }) {}
  class Summary {
    readonly text: string;
    constructor(world: World) {
      this.text = world.resource(Shelf).opening + world.resource(Extra).note.value;
    }
  }
  const plugins = [
    (app: App) => void loadingState(app, Screen.Loading).finallyInit(Summary).load(Shelf),
    (app: App) => void loadingState(app, Screen.Loading).continueTo(Screen.Title),
    (app: App) => void loadingState(app, Screen.Loading).load(Extra),
  ];
  for (const order of [plugins, plugins.toReversed()]) {
    const app = start(shelfFiles()).addPlugins(order).update();
    assertEquals(app.world.tryResource(Shelf), undefined);
    const fractions = await finishLoading(app);
    assertEquals(fractions, fractions.toSorted((a, b) => a - b));
    assertEquals([fractions[0], new Set(fractions).size > 2, fractions.at(-1)], [0, true, 1]);
    assertStrictEquals(currentState(app.world, Screen), Screen.Title);

    const { list, map, folder } = app.world.resource(Shelf);
    assertEquals(list.map(loaded), ["2", "1"]);
    assertEquals(map.get("n/1.txt")?.value, "1");
    assertEquals([...loaded(folder).keys()], ["n/1.txt", "n/2.txt"]);
    assertEquals(app.world.resource(Summary).text, "hello deep1!");
  }
});

Deno.test("a missing file leads to the failure state, and entering again retries", async () => {
  const files = shelfFiles();
  delete files["deep.txt"];
  const app = start(files);
  loadingState(app, Screen.Loading).load(Shelf).continueTo(Screen.Title).onFailure(Screen.Failed);
  await finishLoading(app);
  assertStrictEquals(currentState(app.world, Screen), Screen.Failed);
  assertEquals(app.world.tryResource(Shelf), undefined);
  const progress = app.world.resource(LoadingProgress);
  assertEquals(progress.faults.map(formatFault), [`a.book.txt:1:11: "deep.txt": no such file`]);

  files["deep.txt"] = "found";
  setState(app.world, Screen.Loading);
  await finishLoading(app);
  assertEquals([app.world.resource(Shelf).opening, progress.faults], ["hello found", []]);
});

Deno.test("a computed value that throws fails the load instead of hanging it", async () => {
  const app = start(shelfFiles());
  app.world.removeResource(Greeting);
  loadingState(app, Screen.Loading).load(Shelf).onFailure(Screen.Failed);
  await finishLoading(app);
  assertEquals(app.world.resource(LoadingProgress).faults.map(({ file }) => file), ["Shelf"]);
});

Deno.test("a collection loads with no loading state, and can be released", async () => {
  const { world } = start(shelfFiles());
  const shelf = await loadCollection(world, Shelf);
  assertStrictEquals(await loadCollection(world, Shelf), shelf);
  releaseCollection(world, Shelf);
  assertEquals([world.tryResource(Shelf), shelf.book.state], [undefined, "unloaded"]);
});

const tintKey = keyType(v.object({ tint: colourSchema }), ({ tint }) => () => tint);

class Keyed extends assetCollection({
  hero: keyField("hero", fileKey(Note)),
  crowd: keyField("crowd", folderKey(Note)),
  tints: keyField("tints", mapKey(listKey(tintKey))),
  boss: optionalKeyField("boss", fileKey(Note)),
}) {}

const keysFile = (hero: string, tint = `"#F00"`) =>
  `{ "version": 1, "keys": {\n"hero": ${hero},\n"tints": { "warm": [{ "tint": ${tint} }] } } }`;

Deno.test("keys come from a file or from code, and an edit makes the resource anew", async () => {
  const files = { ...shelfFiles(), "game.assets.jsonc": keysFile(`"n/1.txt"`) };
  const app = start(files);
  loadingState(app, Screen.Loading).load(Keyed).loadKeys("game.assets.jsonc")
    .continueTo(Screen.Title);
  app.world.initResource(AssetKeys).values.set("crowd", "n");
  await finishLoading(app);
  const { hero, crowd, tints, boss } = app.world.resource(Keyed);
  assertEquals([hero.value, crowd.value?.size, boss], ["1", 2, undefined]);
  assertEquals(tints, new Map([["warm", [[1, 0, 0]]]]));

  files["game.assets.jsonc"] = keysFile(`"deep.txt", "boss": "n/2.txt"`);
  await app.world.resource(AssetServer).reload("game.assets.jsonc");
  const edited = app.update().world.resource(Keyed);
  assertEquals([edited.hero.value, edited.boss?.value], ["deep", "2"]);
});

Deno.test("bad and undefined keys are all reported, with their places", async () => {
  const { world } = start({ "game.assets.jsonc": keysFile("7", `[0, 0, "x"]`) });
  world.initResource(AssetKeys).files.push("game.assets.jsonc");
  world.resource(AssetKeys).values.set("crows", "n");
  assertEquals(await faultsFrom(() => loadCollection(world, Keyed)), [
    "game.assets.jsonc:2:9: keys.hero: expected text in quotes, found 7",
    `Keyed: nothing defines the asset key "crowd"; did you mean "crows"?`,
    `game.assets.jsonc:3:38: keys.tints.warm[0].tint[2]: expected a number, found "x"`,
  ]);
});

Deno.test("list, map and folder fields give their settings to every file", async () => {
  const Size = assetType<number, { size: number }>("Size");
  const assets = new AssetServer(memorySource({ "a/1.txt": "", "a/2.txt": "" })).addLoader({
    type: Size,
    extensions: ["txt"],
    defaults: { size: 0 },
    load: (_, { settings }) => settings.size,
  });
  class Sizes extends assetCollection({
    list: listField(Size, ["a/1.txt", "a/2.txt"], { size: 1 }),
    map: mapField(Size, ["a/1.txt"], { size: 2 }),
    folder: folderField(Size, "a", { size: 3 }),
    plain: folderField(Size, "a"),
    keyed: keyField("folder", folderKey(Size, { size: 4 })),
  }) {}
  const { world } = new App().insertResource(assets);
  world.initResource(AssetKeys).values.set("folder", "a");
  const { list, map, folder, plain, keyed } = await loadCollection(world, Sizes);
  assertEquals(
    [list, map, loaded(folder), loaded(plain), loaded(keyed)]
      .map((handles) => [...handles.values()].map(loaded)),
    [[1, 1], [2], [3, 3], [0, 0], [4, 4]],
  );
});

Deno.test("progress counts the files, and is full only once everything has loaded", async () => {
  const app = start(shelfFiles()), errors: unknown[] = [];
  app.setErrorHandler((error) => errors.push(error));
  loadingState(app, Screen.Loading).load(Shelf);
  const progress = app.world.resource(LoadingProgress);
  assertEquals({ ...progress }, { done: 0, total: 0, fraction: 0, faults: [] });
  app.update();
  assertEquals([progress.done, progress.total], [0, 1]);
  const fractions = await finishLoading(app);
  assertEquals([progress.done, progress.total, progress.fraction, errors], [6, 6, 1, []]);
  assertEquals(Math.max(...fractions.filter((fraction) => fraction < 1)) <= 6 / 7, true);
});

Deno.test("a failure with no state to go to is thrown, once", async () => {
  const app = start({}), errors: unknown[] = [];
  app.setErrorHandler((error) => errors.push(error));
  loadingState(app, Screen.Loading).load(Shelf);
  await finishLoading(app);
  assertEquals(errors.map((error) => (error as Error).name), ["AssetError"]);
});

Deno.test("collections and resources are made in order, and later files of keys win", async () => {
  const made: string[] = [];
  const collection = (name: string) =>
    assetCollection(
      { hero: keyField("hero", fileKey(Note)) },
      ({ hero }) => (made.push(name + hero.value), {}),
    );
  const resource = (name: string) =>
    class {
      place = made.push(name);
    };
  const app = start({
    ...shelfFiles(),
    "1.assets.jsonc": keysFile(`"n/1.txt"`),
    "2.assets.jsonc": keysFile(`"n/2.txt"`),
  });
  app.world.initResource(AssetKeys).files.push("1.assets.jsonc");
  loadingState(app, Screen.Loading).loadKeys("1.assets.jsonc").loadKeys("2.assets.jsonc")
    .load(collection("a")).load(collection("b")).finallyInit(resource("c")).finallyInit(
      resource("d"),
    )
    .continueTo(Screen.Title);
  await finishLoading(app);
  assertEquals(made, ["a2", "b2", "c", "d"]);
});

Deno.test("a collection can be loaded again after a failure, a removal or a release", async () => {
  class Other extends assetCollection({}) {}
  const files: Record<string, string> = {}, { world } = start(files);
  const other = await loadCollection(world, Other);
  await faultsFrom(() => loadCollection(world, Shelf));
  Object.assign(files, shelfFiles());
  for (
    const undo of [
      () => {},
      () => world.removeResource(Shelf),
      () => releaseCollection(world, Shelf),
    ]
  ) {
    undo();
    assertEquals((await loadCollection(world, Shelf)).opening, "hello deep");
  }
  releaseCollection(world, Keyed);
  assertStrictEquals(await loadCollection(world, Other), other);
});
