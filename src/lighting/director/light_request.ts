import type { Color, LightQueue } from "../../engine/render/mod.ts";

/** Who gets light when there is not enough for all. Lower wins. */
export const Rank = { Telegraph: 1, Dying: 2, Selected: 3, Strategic: 4, Atmosphere: 5 } as const;
export type Rank = typeof Rank[keyof typeof Rank];

/** Maps the lighting's relative intensities, in which a selected hero is 400, to the buffer's. */
const BUFFER_PER_INTENSITY = 1 / 170;

const NO_RECTS: readonly number[] = [];

/** A request to draw one light. Each source has one, and fills it in every frame. */
export class LightRequest {
  rank: Rank = Rank.Atmosphere;
  /** Breaks ties within a rank; lower wins. It should not flicker, or the light will. */
  order = 0;
  shape: "point" | "spot" | "line" | "ring" | "area" = "point";
  x = 0;
  y = 0;
  readonly color: [number, number, number] = [1, 1, 1];
  intensity = 0;
  range = 0;
  height: number | undefined = undefined;
  shadows = false;
  /** A spot's or a line's direction. */
  angle = 0;
  innerAngle = 0;
  outerAngle = 0;
  /** Half a line's length, a ring's radius, or how far an area reaches from (x, y). */
  extent = 0;
  /** An area's rectangles: centre and half-size of each, from (x, y). */
  rects: readonly number[] = NO_RECTS;
  /** Rises to 1 while the light is within the budget, and falls to 0 while it is not. */
  fade = 0;
  /** The director's frame in which it was last submitted. */
  askedIn = -Infinity;

  setColor(color: Color): void {
    for (let i = 0; i < 3; i++) this.color[i] = color[i];
  }

  /** Adds a share of it to a queue. Afterwards `intensity` is in the buffer's units. */
  emit(lights: LightQueue, share: number): void {
    const { x, y, angle, extent, rects } = this;
    this.intensity *= share * BUFFER_PER_INTENSITY;
    switch (this.shape) {
      case "point":
        return lights.point(x, y, this);
      case "spot":
        return lights.spot(x, y, this, angle, this.innerAngle, this.outerAngle);
      case "line":
        return lights.line(x, y, this, Math.cos(angle) * extent, Math.sin(angle) * extent);
      case "ring":
        return lights.ring(x, y, this, extent);
      case "area":
        for (let at = 0; at < rects.length; at += 4) {
          lights.area(x + rects[at], y + rects[at + 1], this, rects[at + 2], rects[at + 3]);
        }
    }
  }
}
