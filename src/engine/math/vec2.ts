/** A point or a direction. Anything with an `x` and a `y` is one, a `Transform` included. */
export interface Vec2 {
  /** To the right. */
  readonly x: number;
  /** Down. */
  readonly y: number;
}

/** What {@linkcode vec2} offers. Each function returns a new value and changes none it is given. */
export interface Vec2Functions {
  /** The sum of `a` and `b`. */
  add(a: Vec2, b: Vec2): Vec2;
  /** `a` less `b`: the way from `b` to `a`. */
  subtract(a: Vec2, b: Vec2): Vec2;
  /** `vector` times `factor`. */
  scale(vector: Vec2, factor: number): Vec2;
  /** The dot product of `a` and `b`. */
  dot(a: Vec2, b: Vec2): number;
  /** How long `vector` is. */
  length(vector: Vec2): number;
  /** How far `a` is from `b`. */
  distance(a: Vec2, b: Vec2): number;
  /** `vector` at a length of 1. The zero vector stays zero. */
  normalize(vector: Vec2): Vec2;
  /** `vector`, shortened if it is longer than `most`. */
  limit(vector: Vec2, most: number): Vec2;
  /** The point that lies `share` of the way from `from` to `to`. */
  lerp(from: Vec2, to: Vec2, share: number): Vec2;
  /** Where `vector` points, in radians clockwise from the right. */
  angle(vector: Vec2): number;
  /** The vector that points at `angle`, with a `length` of 1 by default. */
  fromAngle(angle: number, length?: number): Vec2;
  /** `vector` turned clockwise by `angle` radians. */
  rotate(vector: Vec2, angle: number): Vec2;
}

/**
 * Arithmetic on points and directions.
 *
 * @example
 * ```ts
 * import { Transform, vec2 } from "@ghostlight/engine";
 *
 * const wolf = new Transform(), sheep = new Transform({ x: 30, y: 40 });
 * const step = vec2.limit(vec2.subtract(sheep, wolf), 5);
 * Object.assign(wolf, vec2.add(wolf, step));
 * ```
 */
export const vec2: Vec2Functions = {
  add: (a, b) => ({ x: a.x + b.x, y: a.y + b.y }),
  subtract: (a, b) => ({ x: a.x - b.x, y: a.y - b.y }),
  scale: ({ x, y }, factor) => ({ x: x * factor, y: y * factor }),
  dot: (a, b) => a.x * b.x + a.y * b.y,
  length: ({ x, y }) => Math.hypot(x, y),
  distance: (a, b) => Math.hypot(a.x - b.x, a.y - b.y),
  normalize: (vector) => vec2.scale(vector, 1 / (vec2.length(vector) || 1)),
  limit: (vector, most) => vec2.scale(vector, Math.min(1, most / (vec2.length(vector) || 1))),
  lerp: (from, to, share) => vec2.add(from, vec2.scale(vec2.subtract(to, from), share)),
  angle: ({ x, y }) => Math.atan2(y, x),
  fromAngle: (angle, length = 1) => ({ x: Math.cos(angle) * length, y: Math.sin(angle) * length }),
  rotate({ x, y }, angle) {
    const cos = Math.cos(angle), sin = Math.sin(angle);
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  },
};
