export { soundPlugin } from "./plugin.ts";
