import { App, defaultPlugins, indirectLightPlugin, LightGrid, Occluder } from "@ghostlight/engine";
import { pageStylePlugin, Sprite, Startup, Time, Transform, Update } from "@ghostlight/engine";
import type { World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor } from "./shared/scenery.ts";

class Wanderer {}

function bouncePlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, wander);
}

/** There is no lamp here. All the light comes from what glows. */
function spawnScene(world: World): void {
  spawnFloor(world, "sprites/gala/floor.svg", 0.03);
  const grid = new LightGrid({ width: 640, height: 400, cellSize: 5, reach: 70, glow: 8 });
  world.spawn(grid, new Transform({ x: -320, y: -200 }));
  // What stands still goes in the backdrop, so its light is worked out only once.
  const place = (path: string, x: number, y: number, look: Partial<Sprite>) => {
    const sprite = new Sprite({ image: loadImage(world, path), backdrop: true, ...look });
    return world.spawn(sprite, new Transform({ x, y, z: 1 }));
  };
  for (const y of [-45, 45]) {
    place("sprites/crucible/furnace.svg", -150, y, { width: 84, height: 84, emission: 8 });
  }
  for (const y of [-80, 0, 80]) {
    world.insert(
      place("sprites/mountain/boulder.svg", -60, y, { width: 46, height: 46 }),
      Occluder.circle(19),
    );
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
