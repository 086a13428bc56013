import { AmbientLight, AnimationFinished, App, AssetServer, AtlasLayout } from "@ghostlight/engine";
import { defaultPlugins, pageStylePlugin, PointLight, SpriteAnimation } from "@ghostlight/engine";
import { spriteAnimationPlugin, SpriteImage, SpriteSheet, Startup } from "@ghostlight/engine";
import { textPlugin, TileMap, Transform, type World, WorldText } from "@ghostlight/engine";
import { sceneryPlugin } from "./shared/scenery.ts";

function keepersPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  // The clip "signal" plays once. Here it starts again whenever it ends.
  app.observe(
    AnimationFinished,
    (_, world, entity) => world.get(entity!, SpriteAnimation)?.restart(),
  );
}

function spawnScene(world: World): void {
  const tiles = world.resource(AssetServer).load(SpriteImage, "maps/crypt.png", {
    sampler: "nearest",
  });
  const layout = new AtlasLayout({ tileSize: [16, 16], columns: 8, rows: 4 });
  const floor = new TileMap({
    columns: 14,
    rows: 10,
    tileSize: 48,
    tiles: layout.frames.map((rect) => ({ image: tiles, rect })),
  });
  for (let cell = 0; cell < 140; cell++) floor.set(cell % 14, Math.floor(cell / 14), cell % 11 % 4);
  world.spawn(floor, new Transform({ x: -336, y: -240 }));
  world.spawn(new AmbientLight({ color: [0.6, 0.65, 1], intensity: 0.2 }));

  // The file gives each frame's place, trimming and duration, and its tags become clips.
  const sheet = world.resource(AssetServer).load(SpriteSheet, "sheets/keeper.json", {
    sampler: "nearest",
    emission: "sheets/keeper.glow.png",
  });
  ["idle", "walk", "signal"].forEach((clip, index) => {
    const x = 120 * (index - 1);
    world.spawn(
      new SpriteAnimation({ sheet, clip, anchorY: 1 }),
      new Transform({ x, y: 35, scaleX: 3, scaleY: 3 }),
    );
    world.spawn(
      new PointLight({ color: [1, 0.8, 0.5], intensity: 2, range: 120 }),
      new Transform({ x: x + 22, y: 12 }),
    );
    world.spawn(new WorldText({ text: clip, size: 11, outline: 1 }), new Transform({ x, y: 60 }));
  });
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  spriteAnimationPlugin,
  textPlugin,
  sceneryPlugin,
  keepersPlugin,
).run();
