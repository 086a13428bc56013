import * as v from "valibot";
import {
  AssetError,
  type AssetEvent,
  AssetServer,
  assetType,
  formatFault,
  type Handle,
  memorySource,
} from "../../../src/engine/assets/mod.ts";

/** Two toy formats: a note is text, and a book is JSONC that names notes and other books. */
export const Note = assetType<string, { suffix: string }>("Note");
export const Book = assetType<{ notes: Handle<string>[]; books: Handle[]; quoted: string }>("Book");

const paths = v.optional(v.array(v.string()), []);
const bookSchema = v.object({ notes: paths, books: paths, quote: v.optional(v.string()) });

export function library(files: Record<string, string>, source = memorySource(files)): AssetServer {
  return new AssetServer(source).addLoader({
    type: Note,
    extensions: ["txt"],
    defaults: { suffix: "" },
    load(_, context) {
      const text = context.text();
      if (text === "broken") throw new Error("the note is broken");
      text.split("\n").forEach((line, index) => context.label(`Line${index}`, Note, () => line));
      return text + context.settings.suffix;
    },
  }).addLoader({
    type: Book,
    extensions: ["book.txt"],
    async load(_, context) {
      const { notes, books, quote } = context.parse(bookSchema);
      const quoted = quote?.includes(".book")
        ? (await context.require(Book, quote)).quoted
        : quote && await context.require(Note, quote);
      return {
        notes: notes.map((path) => context.load(Note, path)),
        books: books.map((path) => context.load(Book, path)),
        quoted: quoted ?? "",
      };
    },
  });
}

export function takeEvents(assets: AssetServer): AssetEvent[] {
  const events = [];
  for (let event = assets.nextEvent(); event; event = assets.nextEvent()) events.push(event);
  return events;
}

/** The faults that `action` throws, as lines. */
export async function faultsFrom(action: () => unknown): Promise<string[]> {
  try {
    await action();
  } catch (error) {
    if (error instanceof AssetError) return error.faults.map(formatFault);
    throw error;
  }
  return [];
}
