import { Time } from "../app/mod.ts";
import type { Handle } from "../assets/mod.ts";
import type { World } from "../ecs/mod.ts";
import { type Color, GlobalTransform, Transform } from "../render/mod.ts";
import { drawAlongTrail, EffectCue } from "./draw.ts";
import type { Effect } from "./effect.ts";
import { emitterSlot } from "./slots.ts";
import { Trail } from "./trail.ts";

/**
 * Plays an effect at its entity, on the game's clock. An effect made only of bursts despawns the
 * entity when it is over.
 *
 * @example
 * ```ts
 * import { AssetServer, EffectAsset, Emitter, Transform, type World } from "@ghostlight/engine";
 *
 * function explode(world: World, x: number, y: number): void {
 *   const effect = world.resource(AssetServer).load(EffectAsset, "effects/blast.effect.jsonc");
 *   world.spawn(new Transform({ x, y }), new Emitter({ effect }));
 * }
 * ```
 */
export class Emitter {
  /** Added with it. */
  static readonly requires: readonly (new () => object)[] = [Transform];
  /** What to play. Its clock starts once it has loaded. */
  effect: Handle<Effect> | undefined = undefined;
  /** Whether streams give off new particles. Those already born live on. */
  active = true;
  /** Seconds played so far. */
  age = 0;
  /** The seed of the effect's random variation. By default each entity has its own. */
  seed: number | undefined = undefined;
  /** Multiplies the particles' colours. */
  tint: Color = [1, 1, 1];

  /** Takes any of the fields. */
  constructor(fields?: Partial<Emitter>) {
    Object.assign(this, fields);
  }

  /** @internal */
  static onAdd(): void {
    emitterSlot.fill(playEmitters);
  }
}

const cue = new EffectCue();
const trails = new WeakMap<Emitter, Trail>();

function playEmitters(world: World): void {
  const { delta } = world.resource(Time);
  world.query(Emitter, GlobalTransform).each((emitter, place, entity) => {
    const effect = emitter.effect?.value;
    if (!effect) return;
    cue.age = emitter.age += delta;
    if (emitter.age >= effect.duration) return world.commands.despawn(entity);
    cue.x = place.x;
    cue.y = place.y;
    cue.z = place.z;
    cue.rotation = Math.atan2(place.xy, place.xx);
    cue.scale = Math.sqrt(place.xx ** 2 + place.xy ** 2);
    cue.seed = emitter.seed ?? entity;
    cue.tint = emitter.tint;
    let trail = trails.get(emitter);
    if (!trail && effect.duration === Infinity) trails.set(emitter, trail = new Trail());
    trail?.record(emitter.age, cue, emitter.active && place.visible);
    if (place.visible) drawAlongTrail(world, effect, cue, trail);
  });
}
