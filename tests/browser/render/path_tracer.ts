// The reference for indirect light. It follows random paths through the exact rectangles of a scene,
// and knows nothing of cells or cascades.

export type Rgb = [number, number, number];

/** Left, top, right and bottom, in world units. */
export type Box = [number, number, number, number];

export interface Room {
  /** The floor's paint, in sRGB as all colours here are. */
  floor: Rgb;
  /** Later ones lie over earlier ones. */
  shapes: { box: Box; paint: Rgb; glow?: number; wall?: boolean }[];
  lamps: { x: number; y: number; range: number; height: number; intensity: number }[];
  /** Whether its lamps and glowing shapes are live, and bounce once. Baked ones bounce twice. */
  live?: boolean;
}

export const WIDTH = 380, HEIGHT = 266, REACH = 70;

const holds = ([left, top, right, bottom]: Box, x: number, y: number) =>
  x >= left && x < right && y >= top && y < bottom;

export const shapeAt = ({ shapes }: Room, x: number, y: number) =>
  shapes.findLast(({ box }) => holds(box, x, y));

/** How far a ray gets before it enters a wall. */
function distanceToWall({ shapes }: Room, x: number, y: number, dx: number, dy: number): number {
  let nearest = Infinity;
  for (const { box, wall } of shapes) {
    if (!wall) continue;
    const left = (box[0] - x) / dx, right = (box[2] - x) / dx;
    const top = (box[1] - y) / dy, bottom = (box[3] - y) / dy;
    const enters = Math.max(Math.min(left, right), Math.min(top, bottom));
    if (enters >= 0 && enters < Math.min(Math.max(left, right), Math.max(top, bottom))) {
      nearest = Math.min(nearest, enters);
    }
  }
  return nearest;
}

function directLight(room: Room, x: number, y: number): number {
  return room.lamps.reduce((sum, { range, height, intensity, ...lamp }) => {
    const dx = lamp.x - x, dy = lamp.y - y, apart = Math.hypot(dx, dy);
    if (apart >= range || distanceToWall(room, x, y, dx / apart, dy / apart) < apart) return sum;
    return sum + intensity * (1 - (apart / range) ** 2) ** 2 * height / Math.hypot(apart, height);
  }, 0);
}

/** The light that one path brings. It ends on a wall, or where it comes down on the floor. */
function follow(
  room: Room,
  x: number,
  y: number,
  [turn, chance]: [number, number],
  bounces: number,
  random: () => number,
): Rgb {
  const dx = Math.cos(2 * Math.PI * turn), dy = Math.sin(2 * Math.PI * turn);
  const far = Math.min(-REACH * Math.log(1 - chance), distanceToWall(room, x, y, dx, dy));
  const beyondX = x + dx * (far + 0.01), beyondY = y + dy * (far + 0.01);
  if (!holds([0, 0, WIDTH, HEIGHT], beyondX, beyondY)) return [0, 0, 0];
  const { paint = room.floor, glow = 0 } = shapeAt(room, beyondX, beyondY) ?? {};
  x += dx * (far - 0.01);
  y += dy * (far - 0.01);
  const direct = directLight(room, x, y);
  const bounced = bounces > 1
    ? follow(room, x, y, [random(), random()], bounces - 1, random)
    : [0, 0, 0];
  return paint.map((value, i) => value ** 2 * (glow + direct + bounced[i])) as Rgb;
}

/** The indirect light at a point, in linear units. */
export function traceLight(room: Room, x: number, y: number, paths: number): Rgb {
  let seed = 1 + x * 1000 + y;
  const random = () => (seed = Math.imul(seed, 1664525) + 1013904223 >>> 0) / 2 ** 32;
  const sum: Rgb = [0, 0, 0];
  for (let path = 0; path < paths; path++) {
    // Directions and lengths are spread evenly, or a small source would need millions of paths.
    const light = follow(
      room,
      x,
      y,
      [(path + 0.5) / paths, (path + 0.5) * 0.618034 % 1],
      room.live ? 1 : 2,
      random,
    );
    for (let i = 0; i < 3; i++) sum[i] += light[i] / paths;
  }
  return sum;
}
