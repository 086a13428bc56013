// FNV-1a over 32-bit words, with a shift so that high bits reach the low ones.
export const HASH_START = 0x811c9dc5;
const PRIME = 0x01000193;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, PRIME);
  return (product ^ (product >>> 15)) >>> 0;
}

export function hashText(text: string): number {
  let hash = HASH_START;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** A copy of `items` in an order that only `seed` decides. */
export function shuffled<T>(items: readonly T[], seed: number): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    seed = mix(seed, i);
    const j = seed % (i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
