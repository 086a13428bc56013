import {
  type Color,
  Ease,
  Emitter,
  PointLight,
  StateScoped,
  Transform,
  Tween,
  type World,
} from "../../mod.ts";
import { ArcadeAssets } from "./assets.ts";
import { ArcadeScreen } from "./states.ts";

const FLASH_INTENSITY = 5;
const FLASH_SECONDS = 1.5;

/** A burst of particles with a light in it. The emitter despawns the entity when it is done. */
export function explode(world: World, x: number, y: number, scale: number, color: Color): void {
  const flash = new PointLight({
    color,
    intensity: FLASH_INTENSITY,
    range: 340 * scale,
    shadows: true,
  });
  world.spawn(
    new Transform({ x, y, z: 4, scaleX: scale, scaleY: scale }),
    new Emitter({ effect: world.resource(ArcadeAssets).blast, tint: color }),
    flash,
    new Tween().to(flash, { intensity: 0 }, FLASH_SECONDS, Ease.outExpo),
    new StateScoped(ArcadeScreen.Playing),
  );
}
