export { Cue } from "./interface.ts";
export { soundPlugin } from "./plugin.ts";
