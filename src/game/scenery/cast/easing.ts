/** 0 at `from` and before it, 1 at `to` and after it, and smooth between. */
export function ramp(from: number, to: number, value: number): number {
  const share = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** 1 at an event, easing to 0 `seconds` later; 0 before it. */
export function fade(age: number, seconds: number): number {
  return age < 0 ? 0 : 1 - ramp(0, seconds, age);
}
