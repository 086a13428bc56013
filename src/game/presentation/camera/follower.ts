/** The subject may stray this share of the picture from its centre before the view follows. */
const SLACK = 0.15;

/** The centre of the close view along one side of the arena. */
export class Follower {
  #centre = NaN;

  /** Makes it start again right on its subject. */
  reset(): void {
    this.#centre = NaN;
  }

  /**
   * Moves as little as keeps the subject near the middle, and returns the centre.
   *
   * @param shown The length of world that the picture holds.
   * @param from Where the part worth showing starts.
   * @param to Where it ends.
   */
  follow(subject: number, shown: number, from: number, to: number): number {
    const reach = shown * SLACK;
    const wanted = Number.isNaN(this.#centre)
      ? subject
      : Math.max(subject - reach, Math.min(subject + reach, this.#centre));
    return this.#centre = shown >= to - from
      ? (from + to) / 2
      : Math.max(from + shown / 2, Math.min(to - shown / 2, wanted));
  }
}
