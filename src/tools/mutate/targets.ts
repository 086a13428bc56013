/** A folder of source to mutate, and the logic tests that are expected to notice. */
export interface MutationTarget {
  source: string;
  /** Groups of test folders, nearest first. Each group runs as one process. */
  tests: string[][];
}

const RAID = "tests/raid/", ENGINE = "tests/engine/", SAVES = "tests/game/saves/";

export const MUTATION_TARGETS: MutationTarget[] = [
  { source: "src/raid/", tests: [[RAID], ["tests/game/content/", SAVES]] },
  { source: "src/engine/ecs/", tests: [["tests/engine/ecs/"], [ENGINE]] },
  { source: "src/engine/app/", tests: [["tests/engine/app/"], [ENGINE]] },
  { source: "src/engine/assets/", tests: [["tests/engine/assets/"], [ENGINE]] },
  { source: "src/game/session/saves/", tests: [[SAVES]] },
  { source: "src/game/interface/saving/", tests: [[SAVES]] },
];
