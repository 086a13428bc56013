import {
  canStep,
  COLUMNS,
  DIRECTIONS,
  type Encounter,
  stepTicks,
  TILE_COUNT,
} from "../../raid/mod.ts";

export const UNREACHABLE = 1 << 30;

export function columnOf(tile: number): number {
  return tile % COLUMNS;
}

export function rowOf(tile: number): number {
  return Math.floor(tile / COLUMNS);
}

/** The quickest walks from some tiles to all those around, by the rules' own steps. */
export class Routes {
  /** Ticks until the last step on to each tile ends. */
  readonly ticks = new Int32Array(TILE_COUNT);
  /** The direction of that last step, or -1 at a start. */
  readonly lastStep = new Int8Array(TILE_COUNT);
  /** The tiles reached. */
  readonly reached: number[] = [];

  /** Uses only steps that are open at every one of `moments`, and walks for at most `limit`. */
  search(encounter: Encounter, starts: Iterable<number>, moments: number[], limit: number): this {
    const { ticks, lastStep, reached } = this;
    ticks.fill(UNREACHABLE);
    lastStep.fill(-1);
    reached.length = 0;
    const queue = [...starts];
    for (const start of queue) ticks[start] = 0;
    reached.push(...queue);
    for (const tile of queue) {
      const x = columnOf(tile), y = rowOf(tile);
      for (let direction = 0; direction < DIRECTIONS.length; direction++) {
        const next = tile + offsetOf(direction), arrival = ticks[tile] + stepTicks(direction);
        if (arrival > limit || !(arrival < ticks[next])) continue;
        if (!moments.every((tick) => canStep(encounter, x, y, direction, tick))) continue;
        if (ticks[next] === UNREACHABLE) reached.push(next);
        ticks[next] = arrival;
        lastStep[next] = direction;
        queue.push(next);
      }
    }
    return this;
  }

  /** Where the rules have a hero who has been walking to `goal` for `elapsed` ticks. */
  tileAfter(goal: number, elapsed: number): number {
    let tile = goal;
    while (this.lastStep[tile] >= 0 && this.ticks[this.#before(tile)] >= elapsed) {
      tile = this.#before(tile);
    }
    return tile;
  }

  /** The directions to take to `goal`, the first one last. */
  stepsTo(goal: number): number[] {
    const steps: number[] = [];
    for (let tile = goal; this.lastStep[tile] >= 0; tile = this.#before(tile)) {
      steps.push(this.lastStep[tile]);
    }
    return steps;
  }

  #before(tile: number): number {
    return tile - offsetOf(this.lastStep[tile]);
  }
}

function offsetOf(direction: number): number {
  return DIRECTIONS[direction][0] + DIRECTIONS[direction][1] * COLUMNS;
}
