import { PlacedError } from "../fault.ts";
import { CONTENT_LIMITS, tooLarge } from "../limits.ts";
import { placeAt } from "./place.ts";

const UNREADABLE = "\uFFFD";

/**
 * Reads text as editors save it: UTF-8, UTF-16 of either byte order, or Windows-1252, with or
 * without a byte-order mark. Every kind of line end becomes `\n`.
 *
 * @param file The file's bytes, or text that is already decoded.
 */
export function decodeText(file: Uint8Array | string): string {
  if (file.length > CONTENT_LIMITS.textBytes) throw new Error(tooLarge(CONTENT_LIMITS.textBytes));
  const text = tidy(typeof file === "string" ? file : decodeBytes(file));
  const nul = text.indexOf("\0");
  if (nul < 0) return text;
  throw new PlacedError("a NUL character; this is not text in UTF-8 or UTF-16", placeAt(text, nul));
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = tidy(new TextDecoder(encoding).decode(bytes));
    if (!encoding && !looksLikeUtf8(text)) return new TextDecoder("windows-1252").decode(bytes);
    const cause = `this byte is not ${
      encoding ?? "UTF-8"
    }, as the rest is; retype it and save again`;
    throw new PlacedError(cause, placeAt(text, text.indexOf(UNREADABLE)));
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  // Without a mark, UTF-16 shows by the zero beside the ASCII character that opens the file.
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  if (first === 0xef && second === 0xbb && third === 0xbf) return "UTF-8";
}

/** Windows-1252 is seldom valid UTF-8 by chance, so a file that mostly is has a stray byte. */
function looksLikeUtf8(text: string): boolean {
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  return foreign.replaceAll(UNREADABLE, "").length * 2 >= foreign.length;
}

function tidy(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}
