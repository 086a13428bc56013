// Runs in the page: shows one map at a pixel a unit, under white ambient light.
import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  defaultPlugins,
  RenderSettings,
  TiledMap,
  tiledPlugin,
  TiledScene,
  Time,
  Transform,
} from "../../../mod.ts";

const canvas = document.querySelector("canvas")!;
const app = new App().addPlugins(defaultPlugins({ canvas }), tiledPlugin), { world } = app;
const scene = new TiledScene(), view = new Transform();
world.spawn(scene);
world.spawn(new Camera(), view);
world.spawn(new AmbientLight({ intensity: 1 }));
world.resource(RenderSettings).bloom = false;

/** Returns the picture as a PNG in base64. */
async function drawMap(path: string, seconds: number): Promise<string> {
  const assets = world.resource(AssetServer);
  if (scene.map) assets.release(scene.map);
  const { bounds } = await assets.ready(scene.map = assets.load(TiledMap, path));
  Object.assign(canvas.style, { width: `${bounds.width}px`, height: `${bounds.height}px` });
  // The renderer learns of a new size between frames.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  view.x = bounds.x + bounds.width / 2;
  view.y = bounds.y + bounds.height / 2;
  world.resource(Time).elapsed = seconds;
  app.update(0);
  return canvas.toDataURL().split(",")[1];
}

export type DrawMap = typeof drawMap;
Object.assign(globalThis, { drawMap });
