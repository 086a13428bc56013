export function saturate(value: number): number {
  return Math.max(0, Math.min(1, value));
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases from 0 to 1 as `value` goes from 0 to 1. */
export function ease(value: number): number {
  const t = saturate(value);
  return t * t * (3 - 2 * t);
}

export function moveToward(value: number, target: number, most: number): number {
  return value + Math.max(-most, Math.min(most, target - value));
}
