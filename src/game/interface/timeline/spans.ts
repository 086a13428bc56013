import type { TickSpan } from "../../../raid/mod.ts";

/** Puts a mark on a track, at a tick or over a span of them. The track's `--ticks` is its length. */
export function placeOnTrack(element: HTMLElement, tick: number, until?: number): HTMLElement {
  element.style.left = `calc(${100 * tick}% / var(--ticks))`;
  if (until !== undefined) element.style.width = `calc(${100 * (until - tick)}% / var(--ticks))`;
  return element;
}

/** Puts a mark on a track over a span of ticks. */
export function placeSpan(element: HTMLElement, { startTick, endTick }: TickSpan): HTMLElement {
  return placeOnTrack(element, startTick, endTick);
}
