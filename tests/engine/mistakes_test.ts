import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import * as v from "valibot";
import {
  App,
  assetCollection,
  AssetFailed,
  AssetServer,
  assetType,
  defaultPlugins,
  defineStates,
  fileField,
  Light,
  loadingState,
  memorySource,
  PointLight,
  Sprite,
  SpriteImage,
  Startup,
  Update,
} from "../../mod.ts";

class Player {}
const Note = assetType<unknown>("Note");
const FILES = {
  "hero.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  "plan.note": '{\n  "next": "gone.note"\n}',
};

function watchedApp(options: Parameters<typeof defaultPlugins>[0] = {}) {
  const app = new App(), warnings: string[] = [];
  app.world.onWarning = (message) => warnings.push(message);
  app.addPlugins(defaultPlugins({ assets: memorySource(FILES), ...options }));
  const assets = app.world.resource(AssetServer).addLoader({
    type: Note,
    extensions: ["note"],
    load: (_, file) => file.load(Note, file.parse(v.object({ next: v.string() })).next),
  });
  /** Runs frames until nothing is loading, and a few more. */
  const settle = async (...handles: Parameters<AssetServer["tree"]>) => {
    for (let quiet = 0; quiet < 5;) {
      app.update();
      await new Promise((resolve) => setTimeout(resolve));
      quiet = assets.tree(...handles).some(({ state }) => state === "loading") ? 0 : quiet + 1;
    }
  };
  return { app, world: app.world, assets, warnings, settle };
}

Deno.test("a class, a list or a plain object in place of an instance is named once", () => {
  const { world, warnings } = watchedApp();
  for (let twice = 0; twice < 2; twice++) {
    world.spawn(Player);
    world.spawn([new Player()]);
    world.spawn({ x: 1, y: 2 });
    world.insertResource(Player);
    world.send(Player);
    world.trigger(Player);
  }
  assertEquals(warnings.map((text) => text.replace(/, and nothing.*/, "")), [
    "The class Player was given as a component. Write new Player().",
    "A list was given as a component. Spread it: ...list.",
    "A plain object { x, y } was given as a component",
    "The class Player was given as a resource. Write new Player().",
    "The class Player was given as an event. Write new Player().",
  ]);
});

Deno.test("a query on a base class warns once, unless the base is a component too", () => {
  const { world, warnings } = watchedApp();
  assertEquals(world.query(Light).count(), 0);
  world.spawn(new PointLight());
  world.spawn(new PointLight(), new Player());
  assertEquals(world.query(Light).count(), 0);
  assertEquals(warnings.length, 1);
  assertMatch(warnings[0], /^A query for Light does not match PointLight.* Query for PointLight/);

  class Guest extends Player {}
  world.spawn(new Guest());
  assertEquals([world.query(Player).count(), warnings.length], [1, 1]);
});

Deno.test("plugins and systems that would never run are named", () => {
  const { app, warnings } = watchedApp();
  app.addPlugins(defaultPlugins as never).update().addSystems(Startup, () => {});
  assertMatch(warnings[0], /Call it: defaultPlugins\(/);
  assertMatch(warnings[1], /^Startup is over/);
  assertThrows(() => app.addSystems(Update, undefined as never), TypeError, "without calling it");
});

Deno.test("a system that throws on every frame is logged once", () => {
  using logged = stub(console, "error");
  const app = new App().addSystems(Update, function fall() {
    throw new Error("no floor");
  });
  app.update().update().update();
  assertEquals(logged.calls.length, 1);
});

Deno.test("a failed asset is logged once, with a guess or with the line that names it", async () => {
  const { assets, warnings, settle } = watchedApp();
  await settle(assets.load(SpriteImage, "herro.svg"), assets.load(Note, "plan.note"));
  await assets.retry();
  await settle();
  assertEquals(warnings, [
    'An asset did not load. herro.svg: no such file; did you mean "hero.svg"?',
    'An asset did not load. plan.note:2:11: "gone.note": no such file',
  ]);
});

Deno.test("a failed asset that the game handles is not logged", async () => {
  const awaited = watchedApp(), plan = awaited.assets.load(Note, "plan.note");
  await Promise.allSettled([awaited.assets.ready(plan), awaited.settle(plan)]);

  const read = watchedApp(), failures: AssetFailed[] = [];
  read.app.addSystems(Update, (world) => failures.push(...world.read(AssetFailed)));
  await read.settle(read.assets.load(Note, "gone.note"));
  assertEquals(failures.length, 1);

  const staged = watchedApp(), Screen = defineStates("Screen", ["Loading", "Error"]);
  class Notes extends assetCollection({ plan: fileField(Note, "plan.note") }) {}
  loadingState(staged.app.initState(Screen.Loading), Screen.Loading).load(Notes)
    .onFailure(Screen.Error);
  await staged.settle(staged.assets.load(Note, "plan.note"));
  assertEquals([awaited, read, staged].flatMap(({ warnings }) => warnings), []);
});

Deno.test("a headless app is quiet about its canvas, camera, lights and pictures", async () => {
  for (const options of [{ canvas: null }, { assets: undefined }]) {
    const { app, world, assets, warnings, settle } = watchedApp(options);
    const image = assets.load(SpriteImage, "hero.svg");
    world.spawn(new Sprite({ image }));
    await settle(image);
    for (let frame = 0; frame < 30; frame++) app.update(0.1);
    assertEquals(warnings, []);
  }
});
