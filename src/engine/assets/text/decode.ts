import { CONTENT_LIMITS, tooLarge } from "../limits.ts";

/**
 * Reads text as editors save it: UTF-8, UTF-16 of either byte order, or Windows-1252, with or
 * without a byte-order mark. Every kind of line end becomes `\n`.
 */
export function decodeText(file: Uint8Array | string): string {
  if (file.length > CONTENT_LIMITS.textBytes) throw new Error(tooLarge(CONTENT_LIMITS.textBytes));
  const text = typeof file === "string" ? file : decodeBytes(file);
  if (text.includes("\0")) throw new Error("this is not text; expected UTF-8 or UTF-16");
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  // Without a mark, UTF-16 shows by the zero beside the ASCII character that opens the file.
  if ((first === 0xff && second === 0xfe) || second === 0) return strictly("utf-16le", bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return strictly("utf-16be", bytes);
  if (first === 0xef && second === 0xbb && third === 0xbf) return strictly("utf-8", bytes);
  try {
    return strictly("utf-8", bytes);
  } catch {
    return strictly("windows-1252", bytes);
  }
}

function strictly(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it starts as ${encoding.toUpperCase()} but is not; save it again as UTF-8`);
  }
}
