import { App, defaultPlugins, LineLight, pageStylePlugin, PointLight } from "@ghostlight/engine";
import { SpotLight, Sprite, Startup, Time, Transform, Update } from "@ghostlight/engine";
import type { World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function lightsPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, sweep);
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/sanctum/floor.svg", 0.12);
  const fire = new PointLight({ color: [1, 0.6, 0.3], intensity: 5, range: 110 });
  spawnProp(world, "sprites/mountain/campfire.svg", { x: -125, y: -15 }, fire);

  // Spot and line lights lie along their entity's X axis.
  spawnProp(world, "sprites/sanctum/statue.svg", { x: 35, y: 0 });
  world.spawn(
    new Transform({ x: 35, y: -125 }),
    new SpotLight({
      color: [1, 0.95, 0.85],
      intensity: 6,
      range: 270,
      innerAngle: 0.15,
      outerAngle: 0.35,
    }),
  );
  world.spawn(
    new Transform({ x: 160, rotation: Math.PI / 2 }),
    new LineLight({ color: [0.3, 0.7, 1], intensity: 6, range: 75, length: 150 }),
    new Sprite({ width: 150, height: 2, tint: [0.5, 0.85, 1], glow: 5 }),
  );
}

function sweep(world: World): void {
  const swing = 0.3 * Math.sin(world.resource(Time).elapsed * 0.8);
  world.query(Transform).with(SpotLight).each((place) => place.rotation = Math.PI / 2 + swing);
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, lightsPlugin)
  .run();
