import { smoothstep } from "../../../../mod.ts";

/** 1 at an event, easing to 0 `seconds` later; 0 before it. */
export function fade(age: number, seconds: number): number {
  return age < 0 ? 0 : 1 - smoothstep(0, seconds, age);
}
