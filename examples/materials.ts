import { App, defaultPlugins, defineMaterial, pageStylePlugin } from "@ghostlight/engine";
import { PointLight, Sprite, Startup, Time, Transform, Update } from "@ghostlight/engine";
import type { World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor } from "./shared/scenery.ts";

function materialsPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, passTime);
}

// A material changes a sprite's surface before it is lit.
const glsl = `
uniform float time;

void material(inout Surface surface, vec2 uv, vec2 world) {
  float grain = 0.05 * sin(world.x * 0.6 + 2.0 * sin(world.y * 0.4 + time));
  float depth = uv.y + grain - (0.3 - 0.5 * cos(time));
  float ember = 1.0 - smoothstep(0.0, 0.14, depth);
  surface.alpha *= step(0.0, depth);
  surface.albedo = mix(surface.albedo, vec3(1.0, 0.5, 0.15), ember);
  surface.emission += 6.0 * ember;
}`;
const burn = defineMaterial("burn.frag", glsl);

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/labyrinth/floor.svg", 0.4);
  world.spawn(new PointLight({ color: [1, 0.85, 0.75], intensity: 2.5, range: 300 }));
  const image = loadImage(world, "sprites/labyrinth/statue.svg");
  for (const x of [-120, 0, 120]) {
    world.spawn(
      new Sprite({ image, material: burn }),
      new Transform({ x, scaleX: 1.7, scaleY: 1.7 }),
    );
  }
}

function passTime(world: World): void {
  const { elapsed } = world.resource(Time);
  world.query(Sprite, Transform).each((sprite, { x }) =>
    sprite.uniforms = { time: 0.7 * elapsed + x / 150 }
  );
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, materialsPlugin)
  .run();
