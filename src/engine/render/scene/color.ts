/** Red, green and blue as a colour picker shows them (sRGB), from 0 to 1. */
export type Color = readonly [number, number, number];

export const WHITE: Color = [1, 1, 1];
export const BLACK: Color = [0, 0, 0];

/** The renderer takes gamma as exactly 2: a multiply to decode and a square root to encode. */
export function toLinear(channel: number): number {
  return channel * channel;
}
