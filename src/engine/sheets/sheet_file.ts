import * as v from "valibot";
import type { Problem } from "../assets/mod.ts";
import { didYouMean, quote } from "../assets/text/names.ts";

/** A clip that repeats is written out in full, so its count is bounded. */
const MOST_REPEATS = 100;

const length = v.pipe(v.number(), v.minValue(0));
const index = v.pipe(length, v.integer());
const size = v.looseObject({ w: length, h: length });
const point = v.looseObject({ x: v.number(), y: v.number() });
/** Both programs write some numbers in quotes. */
const quotedNumber = v.pipe(
  v.union([v.number(), v.string()]),
  v.check(
    (written) => Number.isFinite(Number(written)),
    ({ input }) => `expected a number, found ${quote(input)}`,
  ),
  v.transform(Number),
);

const frame = v.looseObject({
  filename: v.optional(v.string()),
  frame: v.looseObject({ x: length, y: length, w: length, h: length }),
  rotated: v.optional(
    v.literal(false, 'rotated frames are not supported; export with "Allow rotation" turned off'),
  ),
  spriteSourceSize: v.optional(point),
  sourceSize: v.optional(size),
  duration: v.optional(v.pipe(v.number(), v.gtValue(0))),
  pivot: v.optional(point),
  anchor: v.optional(point),
});

const tag = v.looseObject({
  name: v.string(),
  from: index,
  to: index,
  direction: v.optional(
    v.picklist(["forward", "reverse", "pingpong", "pingpong_reverse"]),
    "forward",
  ),
  repeat: v.optional(v.pipe(quotedNumber, v.integer(), v.minValue(0), v.maxValue(MOST_REPEATS))),
});

const frameList = v.array(frame);
const frameHash = v.pipe(
  v.record(v.string(), frame),
  v.transform((hash) => Object.entries(hash).map(([filename, each]) => ({ ...each, filename }))),
);

const singleSheet = v.looseObject({
  frames: v.lazy((written) => Array.isArray(written) ? frameList : frameHash),
  animations: v.optional(v.record(v.string(), v.pipe(v.array(v.string()), v.minLength(1))), {}),
  meta: v.looseObject({
    app: v.optional(v.string(), ""),
    image: v.string(),
    size: v.optional(size),
    scale: v.optional(v.pipe(quotedNumber, v.gtValue(0)), 1),
    frameTags: v.optional(v.array(tag), []),
  }),
});

const multiSheet = v.never(
  'a multi-atlas with "textures" is not supported; export as "JSON (Hash)" or "JSON (Array)"',
);

/** The JSON that Aseprite and TexturePacker export, as hash or array. Other keys are passed over. */
export const sheetFileSchema = v.lazy((file) =>
  "textures" in Object(file) ? multiSheet : singleSheet
);

export type SheetFile = v.InferOutput<typeof singleSheet>;
export type SheetTag = v.InferOutput<typeof tag>;

/** Checks that the frames lie in the image, and that tags and animations name real frames. */
export function checkSheetFile({ frames, animations, meta }: SheetFile): Problem[] {
  if (frames.length === 0) return [{ path: ["frames"], message: "the sheet has no frames" }];
  const problems: Problem[] = [];
  const names = frames.map(({ filename }, index) => filename ?? `${index}`);
  frames.forEach(({ frame: { x, y, w, h } }, index) => {
    if (!meta.size || (x + w <= meta.size.w && y + h <= meta.size.h)) return;
    const message = `"${names[index]}" lies outside the ${meta.size.w}×${meta.size.h} image`;
    problems.push({ path: ["frames"], message });
  });
  meta.frameTags.forEach(({ name, from, to }, index) => {
    const path = ["meta", "frameTags", index];
    if (from > to || to >= frames.length) {
      const message = `the tag "${name}" runs from frame ${from} to ${to}, but the sheet has ` +
        `frames 0 to ${frames.length - 1}; export all frames, with "Ignore Empty" turned off`;
      problems.push({ path, message });
    }
    if (meta.frameTags.findIndex((other) => other.name === name) < index) {
      problems.push({ path, message: `two tags are named "${name}"; rename one` });
    }
  });
  for (const [clip, members] of Object.entries(animations)) {
    members.forEach((name, index) => {
      if (names.includes(name)) return;
      const message = `no frame is named "${name}"${didYouMean(name, names)}`;
      problems.push({ path: ["animations", clip, index], message });
    });
  }
  return problems;
}
