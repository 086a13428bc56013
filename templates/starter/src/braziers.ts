import {
  type App,
  ChildOf,
  Emitter,
  type Entity,
  inState,
  inStateStack,
  PointLight,
  pushState,
  Sprite,
  Transform,
  Update,
  vec2,
  type World,
} from "@ghostlight/engine";
import { Assets, playSound } from "./assets.ts";
import { Flicker } from "./flicker.ts";
import { placesOf, Tile } from "./level/file.ts";
import { LevelSpawned } from "./level/plugin.ts";
import { standingAt } from "./level/scenery.ts";
import { Player } from "./player.ts";
import { Screen } from "./states.ts";

export function braziersPlugin(app: App): void {
  app.observe(LevelSpawned, spawnBraziers);
  app.addSystems(Update, lightNearBraziers, { runIf: inState(Screen.Playing) });
}

/** World units from which the player lights a brazier. */
const REACH = 30;

export class Brazier {}

/** Marks a brazier that burns. */
export class Lit {}

function spawnBraziers({ level }: LevelSpawned, world: World, root?: Entity): void {
  for (const place of placesOf(level, Tile.brazier)) {
    const sprite = new Sprite({ image: world.resource(Assets).brazier, anchorY: 0.75 });
    const brazier = world.spawn(new Brazier(), standingAt(place), sprite, new ChildOf(root!));
    // Behind the title, they all burn.
    if (inStateStack(Screen.Title)(world)) kindle(world, brazier);
  }
}

function lightNearBraziers(world: World): void {
  const [player] = world.query(Transform).with(Player).single();
  const cold = world.query(Transform).with(Brazier).without(Lit);
  for (const [place, brazier] of cold) {
    if (vec2.distance(place, player) > REACH) continue;
    kindle(world, brazier);
    playSound(world, "kindle");
    if (cold.count() > 0) continue;
    playSound(world, "victory", { delay: 0.3 });
    pushState(world, Screen.Won);
  }
}

function kindle(world: World, brazier: Entity): void {
  world.insert(brazier, new Lit());
  world.spawn(
    new Transform({ y: -19, z: 1 }),
    new Emitter({ effect: world.resource(Assets).fire }),
    new ChildOf(brazier),
  );
  const light = { color: [1, 0.66, 0.36], intensity: 0, range: 250, height: 48 } as const;
  world.spawn(new PointLight({ ...light, shadows: true }), new Flicker(2.2), new ChildOf(brazier));
}
