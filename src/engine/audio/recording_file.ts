import type { AssetLoader } from "../assets/mod.ts";
import { Sound } from "./sound.ts";

const SAMPLE_RATE = 48000;

/** Loads recorded sounds, in the formats that the browser can decode. */
export const recordingLoader: AssetLoader<Sound> = {
  type: Sound,
  extensions: ["wav", "ogg", "mp3", "m4a", "flac"],
  parses: false,
  async load(bytes) {
    if (typeof OfflineAudioContext === "undefined") return new Sound([]);
    // An offline context needs no gesture and no device. Decoding consumes the buffer it is given.
    const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
    return new Sound(await decoder.decodeAudioData(bytes.slice().buffer));
  },
};
