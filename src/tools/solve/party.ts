import { type Hero, type Level, nameFor } from "../../raid/mod.ts";

/** The classes that a level suggests for a raid of `size`. */
export function classesFor({ party }: Level, size: number): string[] {
  return Array.from({ length: size }, (_, i) => party[i % party.length]);
}

/** Heroes of those classes, with ids counting up from `firstId`. */
export function partyFor(level: Level, size: number, firstId = 0): Hero[] {
  return classesFor(level, size)
    .map((classId, i) => ({ id: firstId + i, name: nameFor(firstId + i), classId }));
}
