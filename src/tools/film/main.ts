import { join } from "node:path";
import { TICKS_PER_SECOND } from "../../raid/mod.ts";
import { launchBrowser, serveRelease } from "../browser/mod.ts";
import { readArguments } from "../flags.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { captureFrames } from "./capture.ts";
import { encodeAnimation } from "./encode.ts";

const FILE = "docs/images/raid.webp";
/** At this time in the bundled raid, three ghosts reach their mirrors and pass a beam to the boss. */
const ARENA = "sanctum", START_SECONDS = 29.75, SECONDS = 5.5;
/** 15 frames a second, in the whole milliseconds that WebP counts in. */
const FRAME_MS = 67;
const WIDTH = 960;
/** The README should load quickly, and every version of the file stays in the history. */
const MAX_BYTES = 4_000_000;

const command = {
  name: "film",
  summary: `Captures the README's animation from the release build, and writes ${FILE}.`,
  flags: { gpu: { help: "Draw on this machine's GPU instead of in software." } },
};

async function captureRaid(gpu: boolean): Promise<Uint8Array[]> {
  await using host = await serveRelease();
  await using browser = await launchBrowser({ gpu });
  const tick = START_SECONDS * TICKS_PER_SECOND;
  return await captureFrames(browser, {
    url: `${host.url}?arena=${ARENA}&raid=showcase&tick=${tick}&quality=ultra&paused`,
    frames: Math.round(SECONDS * 1000 / FRAME_MS),
    frameMs: FRAME_MS,
  });
}

const { flags } = readArguments(command);
const pictures = await captureRaid(flags.gpu);
const animation = await encodeAnimation(pictures, WIDTH, FRAME_MS);
const size = `${pictures.length} frames, ${(animation.length / 1e6).toFixed(1)} MB`;
if (animation.length > MAX_BYTES) {
  console.error(`${FILE} is left as it was: ${size} is over the limit of ${MAX_BYTES / 1e6} MB.`);
  Deno.exit(1);
}
await Deno.writeFile(join(PROJECT_ROOT, FILE), animation);
console.log(`Wrote ${FILE}: ${size}.`);
