// The release build, which has no assertions or debug drawing.
// @ts-types="littlejsengine"
import * as little from "littlejsengine/dist/littlejs.esm.min.js";
import { enterRenderer } from "./contender.ts";
import * as scene from "./scene.ts";

const { vec2, rgb } = little, size = vec2(scene.WIDTH, scene.HEIGHT), nothing = () => {};
const floorSize = vec2(scene.FLOOR_WIDTH, scene.FLOOR_HEIGHT);
const sources = [
  scene.toCanvas(scene.floor.albedo, floorSize.x, floorSize.y),
  scene.toCanvas(scene.ball.albedo),
];
document.querySelector("canvas")!.remove();
little.setEngineManualStep(true);
little.setShowSplashScreen(false);
little.glSetAntialias(false);
await little.engineInit(
  nothing,
  nothing,
  nothing,
  nothing,
  nothing,
  sources.map((canvas) => canvas.toDataURL()),
);

const ambient = rgb(scene.AMBIENT, scene.AMBIENT, scene.AMBIENT);
const system = new little.LightSystemPlugin(size.scale(scene.option("scale", 1)), ambient);
system.shadows = scene.casters > 0;
if (scene.option("tuned")) Object.assign(system, { shadowMapScale: 1, shadowTextureSize: 64 });
little.setCameraScale(1);

function add(extent: little.Vector2, texture: number, castShadow: boolean) {
  const object = new little.EngineObject(size.scale(0.5), extent, little.tile(0, extent, texture));
  return Object.assign(object, { castShadow, mass: 0, renderOrder: texture });
}
add(floorSize, 0, false);
const balls = scene.sprites.map((_, index) =>
  add(vec2(scene.SPRITE_SIZE), 1, index < scene.casters)
);
const lights = scene.lights.map(({ color: [red, green, blue] }) =>
  new little.Light(vec2(), scene.LIGHT_RADIUS, rgb(red, green, blue, scene.intensity))
);

enterRenderer(little.glContext, (frame) => {
  little.setCameraPos(vec2(scene.cameraX(frame), size.y - scene.cameraY(frame)));
  scene.sprites.forEach((sprite, index) => {
    balls[index].pos.set(scene.spriteX(sprite, frame), size.y - scene.spriteY(sprite, frame));
  });
  scene.lights.forEach((light, index) => {
    lights[index].pos.set(scene.lightX(light, frame), size.y - scene.lightY(light, frame));
  });
  little.engineStep();
});
