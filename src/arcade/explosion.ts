import {
  type App,
  type Color,
  Emitter,
  PointLight,
  StateScoped,
  Transform,
  Update,
  type World,
} from "../../mod.ts";
import { ArcadeAssets } from "./assets.ts";
import { Stage } from "./states.ts";

export function explosionPlugin(app: App): void {
  app.addSystems(Update, dimFlashes);
}

const FLASH_INTENSITY = 5;
/** How fast a flash dies away: it falls to a third in one over this many seconds. */
const FLASH_DECAY = 4.5;

class Flash {}

/** A burst of particles with a light in it. The emitter despawns the entity when it is done. */
export function explode(world: World, x: number, y: number, scale: number, color: Color): void {
  world.spawn(
    new Flash(),
    new Transform({ x, y, z: 4, scaleX: scale, scaleY: scale }),
    new Emitter({ effect: world.resource(ArcadeAssets).blast, tint: color }),
    new PointLight({ color, intensity: FLASH_INTENSITY, range: 340 * scale, shadows: true }),
    new StateScoped(Stage.Playing),
  );
}

function dimFlashes(world: World): void {
  world.query(PointLight, Emitter).with(Flash).each((light, { age }) => {
    light.intensity = FLASH_INTENSITY * Math.exp(-FLASH_DECAY * age);
  });
}
