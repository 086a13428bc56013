import { ARENA_HEIGHT, ARENA_WIDTH } from "../arenas/mod.ts";

/** The subject may stray this share of the picture from its centre before the view follows. */
const SCROLL_SLACK = 0.15, HOLD_SLACK = 0.3;
/** Every cut changes every pixel, and more than three flashes a second would be a hazard. */
const SECONDS_BETWEEN_CUTS = 0.6;

/** The centre of the view along one side of the arena. */
class Axis {
  centre = NaN;
  subject = 0;
  shown = 0;

  constructor(readonly whole: number) {}

  /** Whether the subject is near the picture's edge, with more of the arena beyond that. */
  get strays(): boolean {
    return Math.abs(this.subject - this.centre) > this.shown * HOLD_SLACK &&
      this.#inside(this.subject) !== this.#inside(this.centre);
  }

  /** Moves as little as brings the subject within a share of the picture from its centre. */
  follow(slack: number): void {
    const { subject, centre } = this, reach = this.shown * slack;
    this.centre = this.#inside(
      Number.isNaN(centre) ? subject : Math.max(subject - reach, Math.min(subject + reach, centre)),
    );
  }

  #inside(centre: number): number {
    const { shown, whole } = this;
    return shown >= whole ? whole / 2 : Math.max(shown / 2, Math.min(whole - shown / 2, centre));
  }
}

/**
 * Decides what the close view looks at. Over calm ground it scrolls. Scrolling an attack's pattern
 * would flicker, so then it holds still, and cuts to its subject when that nears the edge.
 */
export class Follower {
  readonly x = new Axis(ARENA_WIDTH);
  readonly y = new Axis(ARENA_HEIGHT);
  /** Whether it has just moved in one jump. */
  cut = false;
  #sinceCut = Infinity;

  /** Makes it start again right on its subject. */
  reset(): void {
    this.x.centre = this.y.centre = NaN;
    this.cut = false;
  }

  /** Call once a frame, after setting each axis's `subject` and `shown`. */
  follow(holding: boolean, seconds: number): void {
    this.#sinceCut += seconds;
    this.cut = holding && (this.x.strays || this.y.strays) &&
      this.#sinceCut >= SECONDS_BETWEEN_CUTS;
    if (this.cut) this.#sinceCut = 0;
    const slack = this.cut ? 0 : holding ? Infinity : SCROLL_SLACK;
    this.x.follow(slack);
    this.y.follow(slack);
  }
}
