export { SoundBank } from "./bank_file.ts";
export { type PlayOptions, PlaySound, SoundLoop } from "./effects.ts";
export { Music } from "./music.ts";
export { audioPlugin } from "./plugin.ts";
export type { Playhead } from "./sequencer.ts";
export { type Bus, type Layer, type Note, Score, Sound } from "./sound.ts";
export { Speakers } from "./speakers.ts";
export { Volume } from "./volume.ts";
