const MEGABYTE = 1024 * 1024;

/** The most that any content may hold: far above real use, low enough to refuse at once. */
export const CONTENT_LIMITS: Readonly<
  Record<"fileBytes" | "textBytes" | "nesting" | "values" | "faults", number>
> = {
  fileBytes: 64 * MEGABYTE,
  textBytes: 16 * MEGABYTE,
  nesting: 64,
  values: 100_000,
  faults: 100,
};

export function tooLarge(maxBytes: number): string {
  const size = maxBytes < MEGABYTE ? `${maxBytes} bytes` : `${maxBytes / MEGABYTE} MB`;
  return `larger than the limit of ${size}`;
}

/**
 * Reads a stream to its end, but gives up as soon as it passes `maxBytes`. Put it after a
 * `DecompressionStream`, so that a small link cannot unpack into gigabytes.
 *
 * @param stream The stream to read.
 * @param maxBytes The most bytes to accept.
 * @param onChunk Called each time that data arrives.
 */
export async function readLimited(
  stream: ReadableStream<Uint8Array>,
  maxBytes: number,
  onChunk?: () => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > maxBytes) {
      await reader.cancel();
      throw new Error(tooLarge(maxBytes));
    }
    chunks.push(next.value);
    onChunk?.();
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, size -= chunk.length);
  return bytes;
}
