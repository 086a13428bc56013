import { App, type Color, defaultPlugins, pageStylePlugin, PointLight } from "@ghostlight/engine";
import { smoothstep, Sprite, Startup, Time, Transform, Update, vec2 } from "@ghostlight/engine";
import type { World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function firefliesPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, drift);
}

class Firefly {
  readonly home = { x: 440 * (Math.random() - 0.5), y: 280 * (Math.random() - 0.5) };
  readonly phase = 100 * Math.random();
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/mountain/floor.svg", 0.15, 228);
  for (let tree = 0; tree < 22; tree++) {
    const at = vec2.fromAngle(tree * 2.4, 75 + 3 * tree);
    spawnProp(world, "sprites/mountain/pine.svg", { x: at.x * 1.5, y: at.y * 0.9 });
  }
  spawnProp(world, "sprites/mountain/menhir.svg", { x: 0, y: 0 });
  const image = loadImage(world, "sprites/effects/mote.svg");
  for (let count = 0; count < 300; count++) {
    const color: Color = count % 3 ? [0.85, 1, 0.4] : [0.3, 0.9, 1];
    world.spawn(
      new Firefly(),
      new Transform({ z: 1 }),
      new PointLight({ color, range: 32 }),
      new Sprite({ image, width: 4, height: 4, tint: color }),
    );
  }
}

function drift(world: World): void {
  const { elapsed } = world.resource(Time);
  world.query(Firefly, Transform, PointLight, Sprite).each(
    ({ home, phase }, place, light, sprite) => {
      const time = elapsed + phase;
      place.x = home.x + 24 * Math.sin(time * 0.5);
      place.y = home.y + 16 * Math.sin(time * 0.73);
      light.intensity = 0.1 + 2.2 * smoothstep(0, 1, Math.sin(time));
      sprite.glow = 3 * light.intensity;
    },
  );
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, firefliesPlugin)
  .run();
