import { type Arena, Arenas } from "../../../game/arenas/mod.ts";
import type { Results } from "../findings.ts";
import { type AnswerKey, answerKey } from "./answer_key.ts";
import { BURIED_HERO, WALKING_HERO } from "./crowd.ts";
import { Exam } from "./exam.ts";
import { hardMoments } from "./moments.ts";
import { hardest, pose, select } from "./pose.ts";
import type { Setting, Studio } from "./studio.ts";

export const ARENA_MEASURES = [
  "tiles",
  "types",
  "selected",
  "dying",
  "attacks",
  "contrast",
] as const;

/** Reads one arena at its hardest moments, or at the first `most` of them. */
export async function checkArena(
  studio: Studio,
  arena: Arena,
  settings: readonly Setting[],
  most = Infinity,
): Promise<Results> {
  await studio.show([arena], "arena");
  const exam = new Exam(studio, ARENA_MEASURES);
  hardMoments(hardest(studio, arena)).slice(0, most).forEach((tick, index) => {
    pose(studio, new Map([[arena, tick]]));
    const keys = selectAndAsk(studio, [arena], index);
    for (const setting of settings) {
      const pixels = exam.sit(setting, keys);
      if (index === 0) exam.print(pixels, arena.id, setting);
      if (index === 0 && setting === "ultra") exam.printDeficiencies(pixels, arena.id);
    }
  });
  return exam.results;
}

/** Reads the overview with every arena full, and the player in one of them. */
export async function checkOverview(
  studio: Studio,
  focused: Arena,
  settings: readonly Setting[],
): Promise<Results> {
  const arenas = [focused, ...studio.arenas.filter((arena) => arena !== focused)];
  await studio.show(arenas, "overview");
  // Each arena's turn at the focus shows all of them at another of their hard moments.
  const exam = new Exam(studio, ["selected", "attacks", "contrast"]),
    turn = studio.arenas.indexOf(focused);
  pose(
    studio,
    new Map(arenas.map((arena) => {
      const moments = hardMoments(hardest(studio, arena));
      return [arena, moments[turn % moments.length] ?? 0];
    })),
  );
  const keys = selectAndAsk(studio, arenas, turn);
  for (const setting of settings) {
    const pixels = exam.sit(setting, keys);
    if (turn > 0) continue;
    exam.print(pixels, "overview", setting);
    if (setting === "ultra") exam.printDeficiencies(pixels, "overview");
  }
  return exam.results;
}

/** Selects by turns a hero buried in the stack and one who walks, then makes the keys. */
export function selectAndAsk(
  studio: Studio,
  arenas: readonly Arena[],
  turn: number,
): Map<Arena, AnswerKey> {
  select(studio, studio.world.resource(Arenas).focused!, turn % 2 ? WALKING_HERO : BURIED_HERO);
  studio.settle();
  return new Map(arenas.map((arena) => [arena, answerKey(arena.state, arena.selected)]));
}
