import { App, ChildOf, type Color, defaultPlugins, type Entity } from "@ghostlight/engine";
import { Occluder, pageStylePlugin, PointLight, Sprite, Startup, Time } from "@ghostlight/engine";
import { Transform, Update, type Vec2, vec2, type World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function orbitPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, spin);
}

class Spin {
  constructor(readonly radiansASecond: number) {}
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/labyrinth/paving.svg");
  spawnProp(world, "sprites/labyrinth/obelisk.svg", { x: 0, y: 0 }, Occluder.circle(14));
  const hub = world.spawn(new Transform({ z: 1 }), new Spin(0.4));
  const colors: Color[] = [[1, 0.5, 0.3], [0.3, 1, 0.7], [0.6, 0.5, 1]];
  colors.forEach((color, arm) => {
    // A child's transform is relative to its parent's, so turning the hub carries everything.
    const star = spawnStar(world, hub, vec2.fromAngle(arm * 2 * Math.PI / 3, 85), color, 1.6);
    world.insert(
      star,
      new Spin(2),
      new PointLight({ color, intensity: 4, range: 170, shadows: true }),
    );
    for (let moon = 0; moon < 5; moon++) {
      spawnStar(world, star, vec2.fromAngle(moon * 2 * Math.PI / 5, 15), color, 0.4);
    }
  });
}

function spawnStar(world: World, parent: Entity, at: Vec2, tint: Color, scale: number): Entity {
  return world.spawn(
    new ChildOf(parent),
    new Transform({ ...at, scaleX: scale, scaleY: scale }),
    new Sprite({ image: loadImage(world, "sprites/effects/glint.svg"), tint, glow: 4 }),
  );
}

function spin(world: World): void {
  const { delta } = world.resource(Time);
  world.query(Spin, Transform).each((spin, place) => place.rotation += spin.radiansASecond * delta);
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, orbitPlugin).run();
