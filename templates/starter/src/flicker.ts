import { type App, damp, PointLight, Time, Update, type World } from "@ghostlight/engine";

export function flickerPlugin(app: App): void {
  app.addSystems(Update, flickerLights);
}

/** Makes its entity's `PointLight` swell to an intensity, and waver around it. */
export class Flicker {
  readonly phase = Math.random() * 100;

  constructor(readonly intensity: number, readonly speed = 1) {}
}

function flickerLights(world: World): void {
  const { elapsed, delta } = world.resource(Time);
  world.query(Flicker, PointLight).each(({ intensity, speed, phase }, light) => {
    const time = elapsed * speed + phase;
    const waver = 0.08 * Math.sin(time * 7) + 0.05 * Math.sin(time * 12.3);
    light.intensity = damp(light.intensity, intensity * (1 + waver), 8, delta);
  });
}
