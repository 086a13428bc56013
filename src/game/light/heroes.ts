import { ChildOf, HeroLight, Visibility, type World } from "../../../mod.ts";
import { TILE } from "../arenas/mod.ts";
import { follow, LightRigs } from "./rigs.ts";

/** A light is too faint to see well before its range, so this puts what looks lit where the rules do. */
const LANTERN_SPREAD = 1.25;
const PLAIN_RANGE = new HeroLight().range;

export function mirrorHeroes(world: World): void {
  for (const { arena, root, heroes } of world.resource(LightRigs).byArena.values()) {
    const { state, selected, recording, time } = arena;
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
      light.health = hero.health / hero.heroClass.health;
      light.ghostAge = light.selected && recording ? undefined : hero.age;
      // A wisp is lit only while it is the one being played.
      world.get(entity, Visibility)!.visible = hero.present && (hero.alive || light.selected);
      follow(world, entity, hero, time);
    }
  }
}
