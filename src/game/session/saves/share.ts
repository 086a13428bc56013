import { readContent, readLimited } from "../../../../mod.ts";
import { checkRaid, packRaid, type Raid, raidSchema } from "../../../raid/mod.ts";
import { newerVersionIn } from "./format.ts";

const NAME = "The shared raid";
const COMPRESSION = "deflate-raw";
/** Forty takes of frantic play pack into a tenth of this. */
export const MAX_SHARED_BYTES = 1 << 20;

/** A raid as text for a link: its JSON, deflated, in base64url. */
export async function packShared(raid: Raid): Promise<string> {
  const json = new Blob([JSON.stringify(packRaid(raid))]).stream();
  const bytes = await readLimited(json.pipeThrough(new CompressionStream(COMPRESSION)), Infinity);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Rejects with a message for the player if the text is cut short, too large or not a raid. */
export async function unpackShared(text: string): Promise<Raid> {
  const json = await inflate(text).catch((error) => {
    const isMangled = error instanceof TypeError || error instanceof DOMException;
    const cause = isMangled ? "it is cut short or damaged. Ask for the link again" : error.message;
    throw new Error(`${NAME} cannot be opened: ${cause}.`);
  });
  try {
    return readContent(NAME, json, raidSchema, checkRaid);
  } catch (error) {
    throw newerVersionIn(NAME, json) ?? error;
  }
}

async function inflate(text: string): Promise<Uint8Array> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream(COMPRESSION));
  return await readLimited(stream, MAX_SHARED_BYTES);
}
