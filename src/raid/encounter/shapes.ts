import type { Area } from "../content/area.ts";
import { inRect, type TilePosition, within } from "../grid.ts";
import { inSight } from "./sight.ts";

/** An attack's outline, in tiles, for drawing only. Its tiles decide who is hurt. */
export type Shape =
  | { readonly kind: "target" }
  | { readonly kind: "circle"; readonly at: TilePosition; readonly radius: number }
  | {
    readonly kind: "line";
    readonly from: TilePosition;
    readonly to: TilePosition;
    readonly width: number;
  }
  | { readonly kind: "tiles" };

/** What an area is measured against, at the moment it lands. */
export interface Ground {
  readonly map: readonly string[];
  readonly boss: TilePosition;
  readonly opaque: Uint8Array;
}

export function outline({ circle, line }: Area, boss: TilePosition): Shape {
  if (circle) return { kind: "circle", at: circle.at ?? boss, radius: circle.radius };
  if (line) return { kind: "line", from: line.from ?? boss, to: line.to, width: line.width };
  return { kind: "tiles" };
}

/** The tile an area is measured from, if it is not fixed to the map. */
export function anchorOf(
  { circle, ring, line, sector, flare }: Area,
  boss: TilePosition,
): TilePosition | undefined {
  const round = circle ?? ring ?? sector ?? flare;
  return (round || line) && (round?.at ?? line?.from ?? boss);
}

export function covers(area: Area, ground: Ground, x: number, y: number): boolean {
  const { circle, ring, line, sector, rects, feature, chequer } = area;
  const centre = anchorOf(area, ground.boss) ?? ground.boss;
  const dx = x - centre[0], dy = y - centre[1];
  if (circle) return within(dx, dy, circle.radius);
  if (ring) return within(dx, dy, ring.radius) && !within(dx, dy, ring.inner);
  if (line) return inBand(dx, dy, line.to[0] - centre[0], line.to[1] - centre[1], line.width);
  if (sector) return within(dx, dy, sector.radius) && inSweep(dx, dy, sector.from, sector.to);
  if (rects) return rects.some((rect) => inRect(rect, x, y));
  if (feature) return feature.includes(ground.map[y][x]);
  if (chequer) {
    const square = Math.floor(x / chequer.size) + Math.floor(y / chequer.size);
    return (square % 2 === 1) === chequer.odd;
  }
  return inSight(ground.opaque, centre, x, y);
}

function inBand(dx: number, dy: number, endX: number, endY: number, width: number): boolean {
  const lengthSquared = endX * endX + endY * endY;
  if (lengthSquared === 0) return within(dx, dy, width >> 1);
  const along = dx * endX + dy * endY;
  const across = dx * endY - dy * endX;
  return along >= 0 && along <= lengthSquared &&
    4 * across * across <= width * width * lengthSquared;
}

/** Takes in the `from` edge and leaves out the `to` edge, so neighbouring sectors never overlap. */
function inSweep(dx: number, dy: number, from: number, to: number): boolean {
  if (dx === 0 && dy === 0) return true;
  const pastStart = inHalfTurn(dx, dy, from), pastEnd = inHalfTurn(dx, dy, to);
  return to - from <= 180 ? pastStart && !pastEnd : pastStart || !pastEnd;
}

function inHalfTurn(dx: number, dy: number, degrees: number): boolean {
  const x = sine(degrees + 90), y = sine(degrees);
  const side = x * dy - y * dx;
  return side > 0 || (side === 0 && x * dx + y * dy > 0);
}

/** Bhaskara's sine times 4096, in integers: browsers may round `Math.sin` differently. */
function sine(degrees: number): number {
  const turn = (degrees + 720) % 360, half = turn % 180;
  const arch = half * (180 - half);
  return (turn < 180 ? 1 : -1) * Math.floor(4096 * 4 * arch / (40500 - arch));
}
