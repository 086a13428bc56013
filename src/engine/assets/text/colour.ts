import * as v from "valibot";
import { foldName, quote } from "./names.ts";
import type { Schema } from "./read.ts";

/** Red, green and blue in sRGB, each from 0 to 1. */
export type Srgb = [red: number, green: number, blue: number];

const SPELLINGS = `"#f80", "#ff8800", "rgb(255, 136, 0)" or [1, 0.53, 0]`;
const CSS_NAMES = new Map(Object.entries({
  black: "000",
  white: "fff",
  gray: "808080",
  red: "f00",
  orange: "ffa500",
  gold: "ffd700",
  yellow: "ff0",
  green: "008000",
  teal: "008080",
  cyan: "0ff",
  blue: "00f",
  purple: "800080",
  magenta: "f0f",
}));

/** A colour in any usual spelling: `"#F80"`, `"#ff8800"`, `"rgb(255, 136, 0)"`, `[1, 0.53, 0]`. */
export const colourSchema: Schema<Srgb, string | number[]> = v.pipe(
  v.union(
    [v.string(), v.array(v.number())],
    ({ input }) => `expected a colour such as ${SPELLINGS}, found ${quote(input)}`,
  ),
  v.description(`An sRGB colour: ${SPELLINGS}.`),
  v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
    const channels = typeof value === "string" ? channelsOf(value) : value;
    const [red, green, blue] = channels;
    if (channels.length !== 3) {
      addIssue({ message: `expected a colour such as ${SPELLINGS}, found ${quote(value)}` });
    } else if (channels.some((channel) => channel < 0 || channel > 1)) {
      const range = typeof value === "string" ? "255" : `1; for 0 to 255 write "rgb(${value})"`;
      addIssue({ message: `the parts of ${quote(value)} must be from 0 to ${range}` });
    } else return [red, green, blue] satisfies Srgb;
    return NEVER;
  }),
);

function channelsOf(written: string): number[] {
  const text = CSS_NAMES.get(foldName(written)) ?? written.trim().toLowerCase();
  const hex = /^(?:#|0x)?([\da-f]{3}|[\da-f]{6})$/.exec(text)?.[1];
  if (hex) {
    const pairs = (hex.length === 3 ? hex.replace(/./g, "$&$&") : hex).match(/../g) ?? [];
    return pairs.map((pair) => parseInt(pair, 16) / 255);
  }
  const bytes = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/.exec(text)?.slice(1) ?? [];
  return bytes.map((byte) => Number(byte) / 255);
}
