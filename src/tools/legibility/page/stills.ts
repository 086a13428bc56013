import type { QualityLevel } from "../../../../mod.ts";
import { type Arena, Arenas } from "../../../game/arenas/mod.ts";
import type { Pixels } from "../eyes/vision.ts";
import type { Results } from "../findings.ts";
import { type AnswerKey, answerKey } from "./answer_key.ts";
import { BURIED_HERO, WALKING_HERO } from "./crowd.ts";
import { Exam } from "./exam.ts";
import { hardMoments } from "./moments.ts";
import { hardest, pose, select } from "./pose.ts";
import type { Studio } from "./studio.ts";

export const ARENA_MEASURES = [
  "tiles",
  "types",
  "selected",
  "dying",
  "attacks",
  "contrast",
  "time",
  "first",
  "intent",
  "threat",
] as const;

/** Reads one arena at its hardest moments, or at the first `most` of them. */
export async function checkArena(
  studio: Studio,
  arena: Arena,
  settings: readonly QualityLevel[],
  most = Infinity,
): Promise<Results> {
  await studio.show([arena], "arena");
  const exam = new Exam(studio, ARENA_MEASURES);
  hardMoments(hardest(studio, arena)).slice(0, most).forEach((tick, index) => {
    pose(studio, new Map([[arena, tick]]));
    const keys = selectAndAsk(studio, [arena], index);
    const pictures = exam.sit(settings, keys);
    if (index === 0) printAll(exam, pictures, settings, arena.id);
  });
  return exam.results;
}

/** Reads the overview with every arena full, and the player in one of them. */
export async function checkOverview(
  studio: Studio,
  focused: Arena,
  settings: readonly QualityLevel[],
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
  const pictures = exam.sit(settings, keys);
  if (turn === 0) printAll(exam, pictures, settings, "overview");
  return exam.results;
}

function printAll(
  exam: Exam,
  pictures: Pixels[],
  levels: readonly QualityLevel[],
  name: string,
): void {
  pictures.forEach((pixels, i) => exam.print(pixels, name, levels[i]));
  exam.printDeficiencies(pictures[0], name);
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
