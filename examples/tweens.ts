import { App, defaultPlugins, Ease, pageStylePlugin, PointLight, Sprite } from "@ghostlight/engine";
import { Startup, Transform, Tween, tweenPlugin, type Vec2, type World } from "@ghostlight/engine";
import { loadImage, sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function hopPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
}

const HEROES = [
  "sprites/heroes/rogue.svg",
  "sprites/heroes/bard.svg",
  "sprites/heroes/alchemist.svg",
];

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/gala/parquet.svg", 0.35, 76);
  spawnProp(world, "sprites/gala/banquet.svg", { x: 0, y: -90 });
  HEROES.forEach((path, index) => {
    const x = 105 * (index - 1), y = 55;
    const lamp = new PointLight({ color: [1, 0.85, 0.6], intensity: 2, range: 170 });
    world.spawn(new Transform({ x, y: 10 }), lamp);
    spawnProp(world, "sprites/effects/shadow.svg", { x, y: y - 2 });
    const place = new Transform({ x, y, z: 1, scaleX: 2, scaleY: 2 });
    const hop = new Tween()
      .wait(0.25 * index)
      .to(place, { scaleX: 2.5, scaleY: 1.4 }, 0.25)
      .to(place, { y: -20, scaleX: 1.8, scaleY: 2.3 }, 0.4, Ease.outQuad).and(lamp, {
        intensity: 4,
      })
      .to(place, { y, scaleX: 2.4, scaleY: 1.6 }, 0.35, Ease.inQuad).and(lamp, { intensity: 2 })
      .call(() => ripple(world, place))
      .to(place, { scaleX: 2, scaleY: 2 }, 0.6, Ease.outElastic)
      .wait(0.25 * (2 - index));
    world.spawn(place, new Sprite({ image: loadImage(world, path), anchorY: 1 }), hop.repeat());
  });
}

function ripple(world: World, { x, y }: Vec2): void {
  const place = new Transform({ x, y, scaleX: 0.4, scaleY: 0.15 });
  const ring = new Sprite({ image: loadImage(world, "sprites/effects/ring.svg"), glow: 2 });
  const spread = new Tween().to(place, { scaleX: 2.4, scaleY: 0.9 }, 0.9, Ease.outCubic).and(ring, {
    alpha: 0,
  });
  world.spawn(place, ring, spread.despawn());
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  tweenPlugin,
  sceneryPlugin,
  hopPlugin,
).run();
