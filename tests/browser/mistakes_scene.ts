import { App, Camera, defaultPlugins, pageStylePlugin, PointLight, Sprite } from "../../mod.ts";

/** The warnings of an app with a sprite and the given entities, after two seconds of frames. */
function warningsOf(canvas: HTMLCanvasElement | null, ...entities: object[]): string[] {
  const app = new App(), warnings: string[] = [];
  app.world.onWarning = (message) => warnings.push(message);
  app.addPlugins(defaultPlugins({ canvas }));
  for (const each of [new Sprite({ width: 9, height: 9 }), ...entities]) app.world.spawn(each);
  for (let frame = 0; frame < 20; frame++) app.update(0.1);
  return warnings;
}

const newCanvas = (size = {}) =>
  document.body.appendChild(Object.assign(document.createElement("canvas"), size));
const small = () => newCanvas({ width: 32, height: 32 });
const whole = () => [new Camera(), new PointLight()];

const found = {
  right: warningsOf(small(), ...whole()),
  nullCanvas: warningsOf(null, ...whole()),
  noCamera: warningsOf(small(), new PointLight()),
  noLight: warningsOf(small(), new Camera()),
  unsized: warningsOf(newCanvas(), ...whole()),
  styled: (pageStylePlugin(), warningsOf(newCanvas(), ...whole())),
};
document.title = JSON.stringify(found);
