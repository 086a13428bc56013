import { withDeadline } from "../../world/deadline.ts";
import type { Entries, SaveDatabase } from "./database.ts";

const CURRENT = "current", PREVIOUS = "previous", ASIDE = "aside ";

/** A database that has not answered by now counts as blocked. */
const READ_SECONDS = 20;

/** Thrown by a parser for a save that a later version of the game wrote. */
export class NewerVersion extends Error {}

/** Why saving has stopped. */
export type Trouble = "blocked" | "full" | "newer" | "conflict";

export interface Opened<T> {
  /** Undefined for a first visit, or when no copy could be read. */
  readonly save?: T;
  /** Why the latest copy was set aside, if it was. */
  readonly damage?: string;
}

/** A copy that the player may export. */
export interface Copy {
  readonly label: string;
  readonly text: string;
}

/**
 * Keeps the save and the good copy before it. It replaces only the text that it last read or
 * wrote: whatever else it finds there, be it damaged, newer or another tab's, is kept.
 */
export class SaveStore {
  /** Why the last attempt failed; undefined while all is well. */
  trouble?: Trouble;
  /** What `CURRENT` held when last seen, and whether that could be read. */
  #seen: unknown;
  #seenIsGood = false;
  #previousIsBad = false;
  /** This tab's own key for a save that lost the race against another tab. */
  #conflictKey = asideKey("from a second tab");

  constructor(readonly database: SaveDatabase) {}

  /** Reads the latest copy that `parse` accepts. It writes nothing. */
  async open<T>(parse: (text: string) => T): Promise<Opened<T>> {
    const entries = await readDatabase(this.database);
    this.trouble = entries ? undefined : "blocked";
    this.#seen = entries?.get(CURRENT);
    this.#seenIsGood = false;
    this.#conflictKey = asideKey("from a second tab");
    let damage: string | undefined;
    for (const key of [CURRENT, PREVIOUS]) {
      if (!entries?.has(key)) continue;
      try {
        const save = parse(textOf(entries.get(key)));
        this.#seenIsGood = key === CURRENT;
        return { save, damage };
      } catch (error) {
        if (error instanceof NewerVersion) this.trouble = "newer";
        if (this.trouble) return {};
        damage ??= error instanceof Error ? error.message : String(error);
        this.#previousIsBad = key === PREVIOUS;
      }
    }
    return { damage };
  }

  /**
   * Stores a save, and sets `trouble` if that fails. With `replace`, what is there is set aside
   * for good whoever wrote it: that is for an import, a new guild, or choosing between two tabs.
   */
  async write(text: string, replace = false): Promise<void> {
    if (this.trouble === "newer" && !replace) return;
    let lost = false;
    try {
      await this.database((entries) => {
        const current = entries.get(CURRENT);
        lost = !replace && textOf(current) !== textOf(this.#seen);
        return lost
          ? { [this.#conflictKey]: text }
          : { ...this.#keep(entries, replace), [CURRENT]: text };
      });
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      this.trouble = isFull ? "full" : "blocked";
      return;
    }
    this.trouble = lost ? "conflict" : undefined;
    if (lost) return;
    this.#seen = text;
    this.#seenIsGood = true;
    this.#previousIsBad = false;
  }

  /** Every stored copy, with the latest first. */
  async copies(): Promise<Copy[]> {
    const labels: Record<string, string> = {
      [CURRENT]: "Latest save",
      [PREVIOUS]: "The save before",
    };
    return [...await readDatabase(this.database) ?? []]
      .map(([key, value]) => ({ label: labels[key] ?? `Set ${key}`, text: textOf(value) }))
      .sort((a, b) => Number(a.label.startsWith("Set")) - Number(b.label.startsWith("Set")));
  }

  /** Where the stored copies go before a new one takes their place. */
  #keep(entries: Entries, replace: boolean): Record<string, unknown> {
    const kept: Record<string, unknown> = {};
    if (this.#previousIsBad) kept[asideKey("older and damaged")] = entries.get(PREVIOUS);
    if (!entries.has(CURRENT)) return kept;
    const key = replace ? asideKey("replaced") : this.#seenIsGood ? PREVIOUS : asideKey("damaged");
    return { ...kept, [key]: entries.get(CURRENT) };
  }
}

/** Everything in a database, or undefined if it fails or does not answer. */
export function readDatabase(database: SaveDatabase): Promise<Entries | undefined> {
  return withDeadline(database(), READ_SECONDS).catch(() => undefined);
}

/** The text of the latest save among a save store's entries, or "". */
export function latestIn(entries: Entries): string {
  return textOf(entries.get(CURRENT));
}

function asideKey(reason: string): string {
  return `${ASIDE}${new Date().toISOString().replace("T", " ").slice(0, -1)} (${reason})`;
}

function textOf(stored: unknown): string {
  return typeof stored === "string" ? stored : JSON.stringify(stored) ?? "";
}
