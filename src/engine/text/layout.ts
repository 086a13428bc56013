/** How the lines of a text sit against each other, and against its transform. */
export type TextAlign = "left" | "center" | "right";

/** A part of a line that is drawn as one picture. */
export interface TextRun {
  readonly text: string;
  /** From the transform to where the piece starts, in ems. */
  readonly x: number;
  readonly line: number;
}

/** The width of some text, in ems. */
export type MeasureText = (text: string) => number;

/** Scripts whose letters join or run from right to left, and so cannot be drawn one by one. */
const SHAPED = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Breaks text into lines no wider than `maxWidth` ems, and places their pieces. */
export function layOutText(
  text: string,
  measure: MeasureText,
  align: TextAlign,
  maxWidth = Infinity,
): { pieces: TextRun[]; lines: number } {
  const lines = text.split(/\r\n?|\n/).flatMap((paragraph) => wrap(paragraph, measure, maxWidth));
  const share = { left: 0, center: 0.5, right: 1 }[align];
  const pieces = lines.flatMap((written, line) => {
    const parts = SHAPED.test(written) ? [written] : characters(written);
    let end = 0;
    const starts = parts.map((part, index) => {
      // Measuring a pair keeps the font's kerning between the two.
      const previous = parts[index - 1] ?? "";
      end += measure(previous + part) - measure(previous);
      return end - measure(part);
    });
    return parts.map((text, index) => ({ text, x: starts[index] - end * share, line }));
  });
  return { pieces: pieces.filter(({ text }) => text.trim()), lines: lines.length };
}

/** Breaks between words, and inside a word only if it is wider than a line by itself. */
function wrap(paragraph: string, measure: MeasureText, maxWidth: number): string[] {
  if (maxWidth === Infinity) return [paragraph];
  const tooWide = (text: string): boolean => measure(text.trimEnd()) > maxWidth;
  const words = paragraph.split(/(?<= )/).flatMap((word) =>
    tooWide(word) ? characters(word) : word
  );
  const lines = [""];
  for (const word of words) {
    const last = lines.length - 1;
    if (lines[last] && word.trim() && tooWide(lines[last] + word)) lines.push(word);
    else lines[last] += word;
  }
  return lines.map((line) => line.trimEnd());
}

/**
 * Characters as a reader counts them: an accent stays with its letter, and a flag or a joined emoji
 * stays whole. `Intl.Segmenter` would do this, but Firefox has it only from version 125.
 */
function characters(text: string): string[] {
  return text.match(/\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu) ?? [];
}
