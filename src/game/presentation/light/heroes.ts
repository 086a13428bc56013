import { ChildOf, HeroLight, Visibility, type World } from "../../../../mod.ts";
import {
  type ArenaState,
  type Cast,
  castsShowing,
  castTiles,
  type HeroState,
  tileIndex,
} from "../../../raid/mod.ts";
import { TILE } from "../../world/arenas/mod.ts";
import { follow, LightRigs } from "./rigs.ts";

/** A light is too faint to see well before its range, so this puts what looks lit where the rules do. */
const LANTERN_SPREAD = 1.25;
const PLAIN_RANGE = new HeroLight().range;

export function mirrorHeroes(world: World): void {
  for (const { arena, root, boss, heroes } of world.resource(LightRigs).byArena.values()) {
    const { state, selected, recording, time } = arena;
    follow(world, boss, state.boss, time);
    while (heroes.length > state.heroes.length) world.despawn(heroes.pop()!);
    for (let index = 0; index < state.heroes.length; index++) {
      const hero = state.heroes[index];
      const entity = heroes[index] ??= world.spawn(new HeroLight(), new ChildOf(root));
      const light = world.get(entity, HeroLight)!;
      light.selected = index === selected;
      light.shadows = state.pieces.length > 0;
      light.range = light.shadows
        ? (hero.heroClass.lantern + 0.5) * TILE * LANTERN_SPREAD
        : PLAIN_RANGE;
      light.threatened = light.selected && isThreatened(state, hero);
      light.health = hero.health / hero.heroClass.health;
      light.ghostAge = light.selected && recording ? undefined : hero.age;
      // A wisp is lit only while it is the one being played.
      world.get(entity, Visibility)!.visible = hero.present && (hero.alive || light.selected);
      follow(world, entity, hero, time);
    }
  }
}

const showing: Cast[] = [];

/** By the tile that the rules have them on, which a step changes before the figure gets there. */
function isThreatened(state: ArenaState, hero: HeroState): boolean {
  return hero.alive &&
    castsShowing(state, showing).some((cast) =>
      cast.kind === "area" && cast.hitTick > state.tick &&
      castTiles(state, cast).mask[tileIndex(hero.x, hero.y)] === 1
    );
}
