import type { QualityLevel } from "../../../../mod.ts";
import type { Arena } from "../../../game/arenas/mod.ts";
import type { Measure, Results } from "../findings.ts";
import { checkBadScene } from "./bad_scenes.ts";
import { checkDodging } from "./dodging.ts";
import { checkFlashes, type Reel } from "./flashing.ts";
import { checkHeroes } from "./heroes.ts";
import { checkLight } from "./light_alone.ts";
import { checkArena, checkOverview } from "./stills.ts";
import { Studio } from "./studio.ts";
import { checkThreeFights } from "./three_fights.ts";

/** One piece of work for the page. It is plain data, so that it can be sent there. */
export type Job =
  | { kind: "arena"; arena: string; settings: readonly QualityLevel[]; moments?: number }
  | { kind: "overview"; arena: string; settings: readonly QualityLevel[] }
  | { kind: "light"; arena: string; settings: readonly QualityLevel[]; moments: number }
  | { kind: "heroes"; arena: string; settings: readonly QualityLevel[] }
  | { kind: "fights"; row: number; budget: number }
  | { kind: "bot"; arena: string; settings: readonly QualityLevel[]; trials: number }
  | { kind: "flash"; arena: string; reel: Reel }
  | { kind: "bad"; arena: string; measure: Measure };

/** The half of the tool that runs in the browser, where the pixels are. */
export class Page {
  constructor(readonly studio: Studio) {}

  static async open(): Promise<Page> {
    return new Page(await new Studio(document.querySelector("canvas")!).open());
  }

  async run(job: Job): Promise<Results> {
    const { studio } = this;
    if (job.kind === "fights") return checkThreeFights(studio, job.row, job.budget);
    const arena = this.#arena(job.arena);
    switch (job.kind) {
      case "arena":
        return checkArena(studio, arena, job.settings, job.moments);
      case "overview":
        return checkOverview(studio, arena, job.settings);
      case "light":
        return { findings: await checkLight(studio, arena, job.settings, job.moments), plates: [] };
      case "heroes":
        return { findings: await checkHeroes(studio, arena, job.settings), plates: [] };
      case "bot":
        return {
          findings: await checkDodging(studio, arena, job.settings, job.trials),
          plates: [],
        };
      case "flash":
        return { findings: await checkFlashes(studio, arena, job.reel), plates: [] };
      case "bad":
        return { findings: await checkBadScene(studio, arena, job.measure), plates: [] };
    }
  }

  #arena(id: string): Arena {
    const arena = this.studio.arenas.find((each) => each.id === id);
    if (!arena) throw new Error(`The game has no arena "${id}".`);
    return arena;
  }
}
