import { AmbientLight, App, defaultPlugins, Occluder, pageStylePlugin } from "@ghostlight/engine";
import { PointLight, Startup, Tween, tweenPlugin, vec2, type World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function daylightPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/mountain/floor.svg", 1, 228);
  for (let tree = 0; tree < 11; tree++) {
    const { x, y } = vec2.fromAngle(tree * 2 * Math.PI / 11, 85 + tree % 2 * 22);
    spawnProp(world, "sprites/mountain/pine.svg", { x: x * 1.6, y }, Occluder.circle(9));
  }
  spawnProp(world, "sprites/heroes/bard.svg", { x: -42, y: -6 }, Occluder.circle(6));
  spawnProp(world, "sprites/heroes/warden.svg", { x: 36, y: -24 }, Occluder.circle(6));
  const fire = new PointLight({ color: [1, 0.62, 0.3], intensity: 3, range: 230, shadows: true });
  spawnProp(world, "sprites/mountain/campfire.svg", { x: 0, y: 0 }, fire);

  // Light is data like any other, so a tween can run the whole day.
  const [sky] = world.query(AmbientLight).single();
  sky.color = [1, 0.65, 0.6];
  world.spawn(
    new Tween()
      .to(sky, { color: [0.45, 0.55, 1], intensity: 0.4 }, 4).and(fire, { intensity: 6 })
      .wait(3)
      .to(sky, { color: [1, 0.98, 0.9], intensity: 2.5 }, 5).and(fire, { intensity: 0 })
      .wait(2)
      .to(sky, { color: sky.color, intensity: 1 }, 4).and(fire, { intensity: 3 })
      .repeat(),
  );
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  tweenPlugin,
  sceneryPlugin,
  daylightPlugin,
).run();
