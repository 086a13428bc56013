const KEPT = 100;

/** The lines entered so far, and a place among them. */
export class CommandHistory {
  readonly #lines: string[] = [];
  #place = 0;
  /** What was being typed before the first step back. */
  #draft = "";

  add(line: string): void {
    if (line !== this.#lines.at(-1)) this.#lines.push(line);
    if (this.#lines.length > KEPT) this.#lines.shift();
    this.#place = this.#lines.length;
  }

  /** The line to show after a step back (-1) or forward (1) from the one that is showing. */
  step(direction: -1 | 1, showing: string): string {
    if (this.#place === this.#lines.length) this.#draft = showing;
    this.#place = Math.max(0, Math.min(this.#lines.length, this.#place + direction));
    return this.#lines[this.#place] ?? this.#draft;
  }
}
