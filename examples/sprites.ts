import { App, defaultPlugins, pageStylePlugin, PointLight, Sprite } from "@ghostlight/engine";
import { Startup, Transform, type World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function spritesPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/guild-house/floor.svg", 0.5);
  spawnProp(world, "sprites/guild-house/hearth.svg", { x: 0, y: -85 });
  world.spawn(
    new Transform({ y: -30 }),
    new PointLight({ color: [1, 0.85, 0.65], intensity: 3, range: 300 }),
  );

  const image = loadImage(world, "sprites/heroes/warrior.svg");
  const looks: Partial<Sprite>[] = [
    {},
    { flipX: true },
    { tint: [1, 0.45, 0.4] },
    { alpha: 0.45 },
    { tint: [0.5, 0.9, 1], glow: 3 }, // Above 1 it blooms.
  ];
  looks.forEach((look, index) => {
    world.spawn(
      new Sprite({ image, ...look }),
      new Transform({ x: 68 * (index - 2), scaleX: 1.8, scaleY: 1.8 }),
    );
  });

  // A higher z is drawn later, so each of these covers the one before.
  const mage = loadImage(world, "sprites/heroes/mage.svg");
  for (let z = -3; z <= 3; z++) {
    const place = new Transform({ y: 125, z, rotation: z * 0.36, scaleX: 1.4, scaleY: 1.4 });
    world.spawn(new Sprite({ image: mage, anchorY: 2.1 }), place);
  }
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, spritesPlugin)
  .run();
