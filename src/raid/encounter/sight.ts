import { tileIndex, type TilePosition } from "../grid.ts";

/**
 * Whether the straight line between two tiles' centres misses every opaque tile between them.
 * A line through a corner is stopped only if both tiles beside the corner are opaque.
 */
export function inSight(opaque: Uint8Array, from: TilePosition, toX: number, toY: number): boolean {
  let x = from[0], y = from[1];
  const width = Math.abs(toX - x), height = Math.abs(toY - y);
  const stepX = Math.sign(toX - x), stepY = Math.sign(toY - y);
  // Negative when the next edge the line crosses is a column's, positive when it is a row's.
  let lead = height - width;
  while (x !== toX || y !== toY) {
    const crossesColumn = lead <= 0, crossesRow = lead >= 0;
    if (lead === 0 && opaque[tileIndex(x + stepX, y)] && opaque[tileIndex(x, y + stepY)]) {
      return false;
    }
    if (crossesColumn) {
      x += stepX;
      lead += 2 * height;
    }
    if (crossesRow) {
      y += stepY;
      lead -= 2 * width;
    }
    if (opaque[tileIndex(x, y)]) return false;
  }
  return true;
}
