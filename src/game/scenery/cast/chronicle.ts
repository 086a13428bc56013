import { MAX_HEROES, type RaidEvent } from "../../../raid/mod.ts";
import type { Arena } from "../../arenas/mod.ts";

/** A rules event, with when it happened and the tile of the hero concerned. */
export interface Moment extends RaidEvent {
  tick: number;
  column: number;
  row: number;
}

const CAPACITY = 512;
const NEVER = -1e6;

/** An arena's last few seconds. A seek plays a run-up, so effects show on a paused frame too. */
export class Chronicle {
  /** By hero index: the tick of the latest blow dealt, and of the latest taken. */
  readonly attackedAt = new Int32Array(MAX_HEROES);
  readonly hurtAt = new Int32Array(MAX_HEROES);
  readonly #arena: Arena;
  readonly #ring: Moment[] = [];
  #written = 0;
  #revision = -1;

  constructor(arena: Arena) {
    this.#arena = arena;
    arena.watchers.push(() => this.#note());
    if (!arena.playing) arena.seek(arena.state.tick);
  }

  /** How many moments are remembered. */
  get length(): number {
    return Math.min(this.#written, CAPACITY);
  }

  /** 0 is the latest. */
  recent(index: number): Moment {
    return this.#ring[(this.#written - 1 - index) % CAPACITY];
  }

  #note(): void {
    this.forgetIfJumped();
    const { events, eventCount, heroes, boss, tick } = this.#arena.state;
    for (let i = 0; i < eventCount; i++) {
      const event = events[i], { kind, source, target } = event;
      const who = heroes[target] ?? heroes[source] ?? boss;
      const moment = this.#ring[this.#written++ % CAPACITY] ??= {
        ...event,
        tick,
        column: 0,
        row: 0,
      };
      Object.assign(moment, event);
      moment.tick = tick;
      moment.column = who.drawnX(tick);
      moment.row = who.drawnY(tick);
      if (kind === "attack" || kind === "burst" || kind === "smite") this.attackedAt[source] = tick;
      else if (kind === "hit") this.hurtAt[target] = tick;
    }
  }

  /** Drops what led up to a moment that the arena has since left. */
  forgetIfJumped(): void {
    if (this.#revision === this.#arena.revision) return;
    this.#revision = this.#arena.revision;
    this.#written = 0;
    this.attackedAt.fill(NEVER);
    this.hurtAt.fill(NEVER);
  }
}
