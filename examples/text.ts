import { App, AssetServer, defaultPlugins, Ease, Font, type Handle } from "@ghostlight/engine";
import { pageStylePlugin, PointLight, Startup, textPlugin, Transform } from "@ghostlight/engine";
import { Tween, tweenPlugin, type World, WorldText } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function signsPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/labyrinth/floor.svg", 0.25);
  const font = world.resource(AssetServer).load(Font, "fonts/cinzel.woff2");
  const title = new WorldText({
    text: "The Labyrinth",
    font,
    size: 36,
    color: [0.4, 1, 0.9],
    glow: 2,
  });
  world.spawn(title, new Transform({ y: -80 }));

  // Lit text can be read only where light falls on it.
  const text = "Whoever walks here without a lamp shall read nothing, and learn less.";
  const carving = new WorldText({ text, font, size: 14, align: "left", maxWidth: 170, lit: true });
  world.spawn(carving, new Transform({ x: -170, y: 25 }));
  const lamp = new Transform({ x: -150, y: 25 });
  world.spawn(
    lamp,
    new PointLight({ color: [1, 0.8, 0.5], intensity: 3, range: 140 }),
    new Tween().to(lamp, { x: -30 }, 3).to(lamp, { x: -150 }, 3).repeat(),
  );

  spawnProp(
    world,
    "sprites/labyrinth/statue.svg",
    { x: 110, y: 60 },
    new PointLight({ intensity: 2.5 }),
  );
  world.spawn(new Tween().call(() => showDamage(world, font)).wait(0.4).repeat());
}

function showDamage(world: World, font: Handle<Font>): void {
  const text = `${Math.ceil(Math.random() * 99)}`;
  const number = new WorldText({ text, font, size: 20, color: [1, 0.8, 0.3], outline: 1.5 });
  const place = new Transform({ x: 110, y: 40, z: 1 });
  const rise = new Tween()
    .to(place, { x: 70 + 80 * Math.random(), y: -30 }, 1.2, Ease.outQuad)
    .and(number, { alpha: 0 }, Ease.inExpo);
  world.spawn(number, place, rise.despawn());
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  textPlugin,
  tweenPlugin,
  sceneryPlugin,
  signsPlugin,
).run();
