const NONE: readonly never[] = Object.freeze([]);

/**
 * Buffered events of one class. Each is kept through two rotations, so every system sees it once
 * whether it runs before or after the sender.
 */
export class EventQueue<T> {
  readonly #events: T[] = [];
  readonly #cursors = new WeakMap<object, number>();
  /** The serial number of `#events[0]`. */
  #first = 0;
  #older = 0;
  wasRead = false;

  push(event: T): void {
    this.#events.push(event);
  }

  /** The events that `reader` has not seen. */
  read(reader: object): readonly T[] {
    this.wasRead = true;
    const start = Math.max(0, (this.#cursors.get(reader) ?? 0) - this.#first);
    if (start === this.#events.length) return NONE;
    this.#cursors.set(reader, this.#first + this.#events.length);
    return this.#events.slice(start);
  }

  rotate(): void {
    if (this.#older > 0) this.#events.splice(0, this.#older);
    this.#first += this.#older;
    this.#older = this.#events.length;
  }
}
