import type { World } from "../../../mod.ts";
import type { Hero, Take } from "../../raid/mod.ts";
import { type Arena, Arenas, TILE } from "../arenas/mod.ts";
import { focusedArena, Session } from "./session.ts";

const PICK_TILES = 2;

export function isTutorial(arena: Arena): boolean {
  return arena.encounter.level.order === 0;
}

export function selectedHero(world: World): Hero | undefined {
  const { guild, heroId } = world.resource(Session);
  return guild.heroes.find((hero) => hero.id === heroId);
}

export function takeOf(arena: Arena, heroId: number): Take | undefined {
  return arena.takes.find((take) => take.hero.id === heroId);
}

/** Those who can record here without breaking a boss's loop: the idle, and any in training. */
export function freeHeroes(world: World, here: Arena): Hero[] {
  const busy = world.resource(Arenas).list
    .filter((arena) => arena === here || !isTutorial(arena))
    .flatMap((arena) => arena.takes.map((take) => take.hero.id));
  const { heroes } = world.resource(Session).guild;
  return heroes.filter(({ id, classId }) =>
    !busy.includes(id) && here.encounter.classes.has(classId)
  );
}

/** The classes that the level suggests and the raid still lacks, in the order to bring them. */
export function missingClasses({ encounter, takes }: Arena): string[] {
  const { party } = encounter.level;
  const size = Math.max(encounter.rules.par.heroes, takes.length + 1);
  const missing = Array.from({ length: size }, (_, i) => party[i % party.length]);
  for (const { hero } of takes) {
    if (missing.includes(hero.classId)) missing.splice(missing.indexOf(hero.classId), 1);
  }
  return missing;
}

/** Selects the free hero whom the raid most needs, or one who is in it if it needs nobody. */
export function selectNext(world: World): void {
  const arena = focusedArena(world), session = world.resource(Session);
  const isWon = !isTutorial(arena) && arena.outcome.killTick !== undefined;
  const free = isWon ? [] : freeHeroes(world, arena);
  const needed = missingClasses(arena).flatMap((id) => free.filter((hero) => hero.classId === id));
  const posted = takeOf(arena, session.heroId) ?? arena.takes[0];
  session.heroId = (needed[0] ?? free[0] ?? posted?.hero)?.id ?? -1;
}

/** Steps through the heroes in this raid, and then the free ones. */
export function cycleHero(world: World, step: 1 | -1): void {
  const arena = focusedArena(world), session = world.resource(Session);
  const ids = [...lanesOf(arena).map((take) => take.hero), ...freeHeroes(world, arena)]
    .map((hero) => hero.id);
  session.heroId = ids.at((ids.indexOf(session.heroId) + step) % ids.length) ?? -1;
}

/** Selects the hero on the field who is nearest to a point of the world, if any is close. */
export function selectNearest(world: World, point: { x: number; y: number }): void {
  const arena = focusedArena(world);
  const x = (point.x - arena.x) / TILE - 0.5, y = (point.y - arena.y) / TILE - 0.5;
  let least = PICK_TILES;
  for (const hero of arena.state.heroes) {
    const distance = Math.hypot(hero.drawnX(arena.time) - x, hero.drawnY(arena.time) - y);
    if (!hero.present || distance >= least) continue;
    least = distance;
    world.resource(Session).heroId = hero.take.hero.id;
  }
}

/** The takes in the order of the timeline, which re-recording does not change. */
export function lanesOf(arena: Arena): Take[] {
  return arena.takes.toSorted((a, b) => a.hero.id - b.hero.id);
}
