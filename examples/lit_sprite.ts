import { App, Camera, defaultPlugins, PointLight, Sprite } from "@ghostlight/engine";
import { Startup, Time, Transform, Update, type World } from "@ghostlight/engine";

function lampPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, swingLamp);
}

function spawnScene(world: World): void {
  world.spawn(new Camera({ zoom: 2 }));
  world.spawn(new Sprite({ width: 120, height: 80, tint: [0.9, 0.7, 0.5] }));
  world.spawn(new PointLight({ color: [1, 0.9, 0.7], intensity: 2, range: 120 }));
}

function swingLamp(world: World): void {
  const { elapsed } = world.resource(Time);
  world.query(Transform).with(PointLight).each((lamp) => lamp.x = 40 * Math.sin(elapsed));
}

const canvas = document.querySelector("canvas");
new App().addPlugins(defaultPlugins({ canvas }), lampPlugin).run();
