import { App, Camera, CameraFollow, cameraFollowPlugin, defaultPlugins } from "@ghostlight/engine";
import { Gizmos, gizmosPlugin, GlobalTransform, Occluder } from "@ghostlight/engine";
import { pageStylePlugin, PointLight, PostUpdate, RenderSet, Startup } from "@ghostlight/engine";
import { Time, Transform, Update, type World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function tourPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, wander);
  app.addSystems(PostUpdate, showDeadZone, { inSet: RenderSet.Extract });
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/labyrinth/floor.svg", 0.35);
  for (let x = -420; x <= 420; x += 120) {
    for (let y = -300; y <= 300; y += 120) {
      spawnProp(world, "sprites/labyrinth/obelisk.svg", { x, y }, Occluder.circle(13));
    }
  }
  const lamp = new PointLight({ color: [1, 0.85, 0.6], intensity: 3.5, range: 260, shadows: true });
  const wisp = spawnProp(world, "sprites/heroes/wisp.svg", { x: 0, y: 0 }, lamp);

  const [camera] = world.query().with(Camera).single();
  const bounds = { x: -460, y: -340, width: 920, height: 680 };
  world.insert(camera, new CameraFollow({ target: wisp, deadZone: { x: 45, y: 28 }, bounds }));
}

function wander(world: World): void {
  const time = world.resource(Time).elapsed;
  world.query(Transform).with(PointLight).each((place) => {
    Object.assign(place, { x: 360 * Math.sin(time / 4), y: 240 * Math.sin(time / 3), z: 1 });
  });
}

function showDeadZone(world: World): void {
  const [{ deadZone: { x, y } }, on] = world.query(CameraFollow, GlobalTransform).single();
  world.resource(Gizmos).rect({ x: on.x - x, y: on.y - y, width: 2 * x, height: 2 * y }, {
    alpha: 0.5,
  });
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  cameraFollowPlugin,
  gizmosPlugin,
  sceneryPlugin,
  tourPlugin,
).run();
