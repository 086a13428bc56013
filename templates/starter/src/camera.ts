import {
  type App,
  Camera,
  CameraFollow,
  cameraFollowPlugin,
  Startup,
  Update,
  Viewport,
  type World,
} from "@ghostlight/engine";
import { TILE } from "./level/file.ts";
import { LevelSpawned } from "./level/plugin.ts";
import { Player } from "./player.ts";

export function cameraPlugin(app: App): void {
  app.addPlugins(cameraFollowPlugin);
  app.addSystems(Startup, spawnCamera);
  app.addSystems(Update, followPlayer);
  app.observe(LevelSpawned, keepInsideLevel);
}

/** How many tiles fit across the window's shorter side. */
const TILES_IN_VIEW = 11;

function spawnCamera(world: World): void {
  world.spawn(new Camera({ haze: 0.012 }), new CameraFollow({ deadZone: { x: 16, y: 10 } }));
}

function followPlayer(world: World): void {
  const { width, height } = world.resource(Viewport);
  const [camera, follow] = world.query(Camera, CameraFollow).single();
  camera.zoom = Math.min(width, height) / (TILES_IN_VIEW * TILE);
  follow.target = world.query(Player).first()?.[1];
}

function keepInsideLevel({ level: { map } }: LevelSpawned, world: World): void {
  const [follow] = world.query(CameraFollow).single();
  follow.bounds = { x: 0, y: 0, width: map[0].length * TILE, height: map.length * TILE };
}
