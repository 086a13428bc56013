import {
  App,
  Camera,
  defaultPlugins,
  pageStylePlugin,
  PointLight,
  Sprite,
  Startup,
  type World,
} from "@ghostlight/engine";

function spawnScene(world: World): void {
  world.spawn(new Camera({ zoom: 2 }));
  world.spawn(new Sprite({ width: 200, height: 120, tint: [0.9, 0.7, 0.5] }));
  world.spawn(new PointLight({ intensity: 2, range: 120 }));
}

const canvas = document.querySelector("canvas");
new App()
  .addPlugins(pageStylePlugin, defaultPlugins({ canvas }))
  .addSystems(Startup, spawnScene)
  .run();
