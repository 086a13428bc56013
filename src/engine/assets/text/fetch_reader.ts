import type { findMention } from "./locate.ts";
import type { inspectContent } from "./read.ts";

/** What the asset server needs to parse a JSONC file. */
export interface Reader {
  readonly inspectContent: typeof inspectContent;
  readonly findMention: typeof findMention;
}

let present: Reader | undefined;

/** The reader's module calls this, so that a game which already has it downloads nothing. */
export function offerReader(reader: Reader): void {
  present = reader;
}

/** The reader, which is downloaded if the page does not have it yet. */
export async function fetchReader(): Promise<Reader> {
  return present ?? await fetchCode(import("./reader.ts"));
}

/** Explains a failed `import()`. A browser remembers the failure, so retrying cannot help. */
export function fetchCode<T>(imported: Promise<T>): Promise<T> {
  return imported.catch((error) => {
    throw new Error(`the code that reads it did not arrive; reload the page (${error})`);
  });
}
