import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  type Color,
  defaultPlugins,
  Occluder,
  PointLight,
  Renderer,
  RenderSettings,
  Sprite,
  SpriteImage,
  Transform,
} from "../../../mod.ts";
import { enterRenderer } from "./contender.ts";
import { profile } from "./profile.ts";
import * as scene from "./scene.ts";
import { countWork } from "./work.ts";

const canvas = document.querySelector("canvas")!;
const app = new App().addPlugins(defaultPlugins({ canvas })), { world } = app;
const lightScale = scene.option("scale", 1);
Object.assign(world.resource(RenderSettings), { bloom: false, lightScale });

function imageOf(
  { albedo, normals }: typeof scene.floor,
  width = albedo.width,
  height = albedo.height,
) {
  const repeat = (tile: ImageData) =>
    scene.toCanvas(tile, width, height).getContext("2d")!.getImageData(0, 0, width, height).data;
  const size = { width, height, pixelWidth: width, pixelHeight: height };
  const flat = scene.option("flat") && albedo === scene.ball.albedo;
  const relief = flat ? { relief: 0 } : { normals: repeat(normals) };
  return world.resource(AssetServer).add(
    new SpriteImage({ ...size, albedo: repeat(albedo), ...relief }),
  );
}

const centre = { x: scene.WIDTH / 2, y: scene.HEIGHT / 2 }, camera = new Transform(centre);
world.spawn(new Camera(), camera);
world.spawn(new AmbientLight({ intensity: scene.AMBIENT ** 2 }));
const floor = imageOf(scene.floor, scene.FLOOR_WIDTH, scene.FLOOR_HEIGHT);
const ball = imageOf(scene.ball);
world.spawn(new Sprite({ image: floor, backdrop: true }), new Transform(centre));
const balls = scene.sprites.map((_, index) => {
  const place = new Transform(), entity = world.spawn(new Sprite({ image: ball }), place);
  if (index < scene.casters) world.insert(entity, Occluder.circle(scene.SPRITE_SIZE / 2));
  return place;
});
const places = scene.lights.map(({ color }) => {
  const place = new Transform(),
    range = scene.LIGHT_RADIUS,
    shadows = scene.casters > 0 && !scene.option("unblocked");
  const lamp = { color: color as unknown as Color, range, shadows, intensity: 2 * scene.intensity };
  world.spawn(place, new PointLight(lamp));
  return place;
});

function draw(frame: number) {
  camera.x = scene.cameraX(frame);
  camera.y = scene.cameraY(frame);
  scene.sprites.forEach((sprite, index) => {
    balls[index].x = scene.spriteX(sprite, frame);
    balls[index].y = scene.spriteY(sprite, frame);
  });
  scene.lights.forEach((light, index) => {
    places[index].x = scene.lightX(light, frame);
    places[index].y = scene.lightY(light, frame);
  });
  app.update();
}

const gl = canvas.getContext("webgl2")!, renderer = world.resource(Renderer);
let frame = 0;
enterRenderer(gl, draw, {
  facts: () => ({ ...renderer.stats, passes: profile(renderer, gl, () => draw(frame++)) }),
  work() {
    // The same frames are counted in every run, after a few that pay for the jump to them.
    for (frame = 0; frame < 3;) draw(frame++);
    return countWork(gl, 8, () => draw(frame++));
  },
});
