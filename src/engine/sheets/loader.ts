import type { AssetLoader } from "../assets/mod.ts";
import { type ImageSettings, type Rect, SpriteImage } from "../render/mod.ts";
import { checkSheetFile, type SheetFile, sheetFileSchema, type SheetTag } from "./sheet_file.ts";
import { type Clip, DEFAULT_FRAME_SECONDS, type SheetFrame, SpriteSheet } from "./sprite_sheet.ts";

/** Reads Aseprite's and TexturePacker's JSON. Its settings are passed on to the sheet's image. */
export const sheetLoader: AssetLoader<SpriteSheet, ImageSettings> = {
  type: SpriteSheet,
  extensions: ["json", "sheet.json"],
  load(_, context) {
    const file = context.parse(sheetFileSchema, checkSheetFile), { app, scale } = file.meta;
    const density = context.settings.density ?? scale;
    const image = context.load(SpriteImage, `./${file.meta.image}`, {
      sampler: /aseprite|libresprite/i.test(app) ? "nearest" : undefined,
      density: density === 1 ? undefined : density,
      ...context.settings,
    });
    const frames = readFrames(file, density);
    return new SpriteSheet(image, frames, readClips(file, frames));
  },
};

/** The file counts in pixels, and a sprite's `rect` in world units. */
function readFrames(file: SheetFile, density: number): SheetFrame[] {
  const toRect = (x: number, y: number, width: number, height: number): Rect => (
    { x: x / density, y: y / density, width: width / density, height: height / density }
  );
  return file.frames.map((written, index) => {
    const { frame, spriteSourceSize: trim = { x: 0, y: 0 }, sourceSize = frame, duration } =
      written;
    return {
      name: written.filename ?? `${index}`,
      rect: toRect(frame.x, frame.y, frame.w, frame.h),
      untrimmed: toRect(-trim.x, -trim.y, sourceSize.w, sourceSize.h),
      pivot: written.pivot ?? written.anchor,
      seconds: duration === undefined ? DEFAULT_FRAME_SECONDS : duration / 1000,
    };
  });
}

function readClips({ meta, animations }: SheetFile, frames: SheetFrame[]): Map<string, Clip> {
  const byName = new Map(frames.map((frame) => [frame.name, frame]));
  const clips = new Map(meta.frameTags.map((tag) => [tag.name, clipOfTag(tag, frames)]));
  for (const [name, members] of Object.entries(animations)) {
    clips.set(name, { frames: members.map((member) => byName.get(member)!), loop: true });
  }
  return clips.size > 0 ? clips : clipsByNumbering(frames);
}

/** As in Aseprite, each way of a ping-pong counts as one repeat, and the turning frame shows once. */
function clipOfTag({ from, to, direction, repeat }: SheetTag, all: SheetFrame[]): Clip {
  const first = all.slice(from, to + 1), bounces = direction.startsWith("pingpong") && from < to;
  if (direction.endsWith("reverse")) first.reverse();
  const back = first.toReversed();
  if (!repeat) return { frames: bounces ? [...first, ...back.slice(1, -1)] : first, loop: true };
  const pass = (_: unknown, index: number): SheetFrame[] =>
    bounces && index > 0 ? (index % 2 ? back : first).slice(1) : first;
  return { frames: Array.from({ length: repeat }, pass).flat(), loop: false };
}

/** Makes the clip `walk` of frames with names such as `walk_1.png` and `walk_2.png`. */
function clipsByNumbering(frames: SheetFrame[]): Map<string, Clip> {
  const numbered = frames.flatMap((frame) => {
    const match = /(?<!\d)(\d+)(\.\w+)?$/.exec(frame.name);
    if (!match) return [];
    const clip = frame.name.slice(0, match.index).replace(/[ _/-]$/, "");
    return { frame, clip, number: Number(match[1]) };
  }).sort((a, b) => a.number - b.number);
  const clips = new Map<string, Clip & { frames: SheetFrame[] }>();
  for (const { frame, clip } of numbered) {
    if (!clips.has(clip)) clips.set(clip, { frames: [], loop: true });
    clips.get(clip)!.frames.push(frame);
  }
  return clips;
}
