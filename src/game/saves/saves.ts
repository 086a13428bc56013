import { type Guild, newGuild } from "../../raid/mod.ts";
import { readSave, writeSave } from "./format.ts";
import { browserShelf, type Shelf } from "./shelf.ts";
import { Vault } from "./vault.ts";

/** The player's own guild, whether or not it is on the field, and its place in storage. */
export class Saves {
  guild: Guild = newGuild();
  readonly vault: Vault;
  /** Why the latest stored copy could not be read, and whether an earlier one could. */
  damage?: { readonly cause: string; readonly recovered: boolean };
  /** The last guild that was read, stored or exported. */
  safe: Guild = this.guild;
  /** Writes in flight. */
  pending = 0;
  #opened?: Promise<void>;
  #queue: Promise<void> = Promise.resolve();

  constructor(shelf: Shelf = browserShelf()) {
    this.vault = new Vault(shelf);
  }

  /** Whether closing the page now would lose a take. */
  get isAtRisk(): boolean {
    return this.vault.trouble !== undefined && this.guild.raids !== this.safe.raids;
  }

  /** Reads the stored guild, the first time it is called. */
  open(): Promise<void> {
    return this.#opened ??= this.reopen();
  }

  /** Reads the stored guild in place of ours. */
  async reopen(): Promise<void> {
    await this.#queue;
    const { save, damage } = await this.vault.open(readSave);
    this.safe = this.guild = save ?? newGuild();
    this.damage = damage === undefined ? undefined : { cause: damage, recovered: Boolean(save) };
  }

  /** Stores a guild, after any write before it. See {@linkcode Vault.write} for `replace`. */
  keep(guild: Guild, replace = false): Promise<void> {
    this.guild = guild;
    this.pending++;
    return this.#queue = this.#queue.then(async () => {
      // A later guild is already waiting its turn.
      if (replace || guild === this.guild) await this.vault.write(writeSave(guild), replace);
      // The loser of a conflict is stored too, under a key of its own.
      if ((this.vault.trouble ?? "conflict") === "conflict") this.safe = guild;
      this.pending--;
    });
  }
}
