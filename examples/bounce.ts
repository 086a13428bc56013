import { App, defaultPlugins, indirectLightPlugin, LightGrid, Occluder } from "@ghostlight/engine";
import { pageStylePlugin, Sprite, Startup, Time, Transform, Update } from "@ghostlight/engine";
import type { Color, World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor } from "./shared/scenery.ts";

class Wanderer {}

function bouncePlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, wander);
}

/** There is no lamp here. All the light comes from what glows. */
function spawnScene(world: World): void {
  spawnFloor(world, "sprites/sanctum/floor.svg", 0.02);
  const grid = new LightGrid({
    width: 640,
    height: 400,
    cellSize: 5,
    reach: 90,
    bounce: 2,
    glow: 9,
  });
  world.spawn(grid, new Transform({ x: -320, y: -200 }));
  const block = (x: number, y: number, width: number, height: number, tint: Color, glow = 0) =>
    world.spawn(
      new Sprite({ width, height, tint, glow, backdrop: true }),
      new Transform({ x, y, z: 1 }),
    );
  block(-140, 0, 24, 150, [1, 0.45, 0.12], 1.6);
  for (const y of [-75, 0, 75]) {
    world.insert(block(-60, y, 15, 45, [0.75, 0.72, 0.7]), Occluder.box(15, 45));
  }
  const image = loadImage(world, "sprites/heroes/wisp.svg");
  world.spawn(
    new Wanderer(),
    new Sprite({ image, glow: 4 }),
    new Transform({ scaleX: 2, scaleY: 2 }),
  );
}

function wander(world: World): void {
  const { elapsed } = world.resource(Time);
  world.query(Transform).with(Wanderer).each((place) => {
    place.x = 80 + 80 * Math.sin(elapsed / 2);
    place.y = 70 * Math.sin(elapsed / 1.3);
  });
}

const canvas = document.querySelector("canvas");
new App()
  .addPlugins(pageStylePlugin, defaultPlugins({ canvas }), indirectLightPlugin)
  .addPlugins(sceneryPlugin, bouncePlugin)
  .run();
