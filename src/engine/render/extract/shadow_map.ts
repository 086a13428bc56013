import type { Occluder } from "../scene/occluder.ts";
import type { GlobalTransform } from "../scene/transform.ts";
import { Records } from "./records.ts";

/** Directions a light's strip holds. The light shaders have the same numbers. */
export const RAYS = 256, STRIPS_A_ROW = 8;
const STRIP_BYTES = RAYS * 4;
export const NO_SHADOW = -1;

/** Runs from 0 to 4 around the circle, as an angle would, for one division instead of `atan2`. */
function diamondAngle(x: number, y: number): number {
  const across = x / (Math.abs(x) + Math.abs(y));
  return y >= 0 ? 1 - across : 3 + across;
}

const RAY_X = new Float64Array(RAYS), RAY_Y = new Float64Array(RAYS);
for (let ray = 0; ray < RAYS; ray++) {
  const angle = (ray + 0.5) / RAYS * 4, x = angle < 2 ? 1 - angle : angle - 3;
  const y = (1 - Math.abs(x)) * (angle < 2 ? 1 : -1);
  RAY_X[ray] = x / Math.hypot(x, y);
  RAY_Y[ray] = y / Math.hypot(x, y);
}

/**
 * A polar shadow atlas: for each light, a strip that says how far light gets in each direction.
 * It is traced on the CPU, where a few hundred edges cost less than one more pass would.
 */
export class ShadowMap {
  /** Each texel holds four neighbouring rays, so the shader softens an edge with one fetch. */
  bytes: Uint8Array = new Uint8Array(STRIP_BYTES * STRIPS_A_ROW);
  /** Rises whenever `bytes` changes. */
  version = 0;
  strips = 0;
  readonly #edges = new Records(1);
  /** Left, top, right, bottom, and the end of its edges, for each occluder. */
  readonly #bounds: number[] = [];
  #boundsLength = 0;
  /** The x, y and range that each strip was traced for. */
  readonly #traced: number[] = [];
  readonly #nearest = new Float32Array(RAYS);
  readonly #second = new Float32Array(RAYS);

  begin(): void {
    this.#edges.begin();
    this.#boundsLength = this.strips = 0;
  }

  addOccluder({ edges }: Occluder, { x, y, xx, xy, yx, yy }: GlobalTransform): void {
    // A mirrored outline runs anticlockwise, so its edges are turned around.
    const from = xx * yy < xy * yx ? 2 : 0, to = 2 - from;
    let left = Infinity, top = Infinity, right = -Infinity, bottom = -Infinity;
    for (let at = 0; at < edges.length; at += 4) {
      const ax = edges[at + from], ay = edges[at + from + 1];
      const bx = edges[at + to], by = edges[at + to + 1];
      const startX = x + xx * ax + yx * ay, startY = y + xy * ax + yy * ay;
      this.#edges.put(startX, startY, x + xx * bx + yx * by, y + xy * bx + yy * by);
      left = Math.min(left, startX), right = Math.max(right, startX);
      top = Math.min(top, startY), bottom = Math.max(bottom, startY);
    }
    const bounds = this.#bounds, at = this.#boundsLength;
    bounds[at] = left, bounds[at + 1] = top, bounds[at + 2] = right, bounds[at + 3] = bottom;
    bounds[at + 4] = this.#edges.count * 4;
    this.#boundsLength += 5;
  }

  endOccluders(): void {
    if (!this.#edges.end()) return;
    this.#traced.length = 0;
    this.version++;
  }

  /** Returns the light's strip, or `NO_SHADOW` when nothing is in its way. */
  cast(x: number, y: number, range: number): number {
    const traced = this.#traced, at = this.strips * 3;
    if (traced[at] !== x || traced[at + 1] !== y || traced[at + 2] !== range) {
      const depths = this.#trace(x, y, range);
      if (!depths) return NO_SHADOW;
      this.#store(depths, range);
      traced[at] = x, traced[at + 1] = y, traced[at + 2] = range;
    }
    return this.strips++;
  }

  #trace(x: number, y: number, range: number): Float32Array | undefined {
    const { data } = this.#edges, bounds = this.#bounds;
    let winding = 0, blocked = false;
    for (let box = 0; box < this.#boundsLength; box += 5) {
      if (bounds[box] > x + range || bounds[box + 2] < x - range) continue;
      if (bounds[box + 1] > y + range || bounds[box + 3] < y - range) continue;
      for (let at = box > 0 ? bounds[box - 1] : 0, end = bounds[box + 4]; at < end; at += 4) {
        const ax = data[at] - x,
          ay = data[at + 1] - y,
          bx = data[at + 2] - x,
          by = data[at + 3] - y;
        if (Math.min(ay, by) > range || Math.max(ay, by) < -range) continue;
        const cross = ax * by - ay * bx;
        if (ay <= 0 && by > 0 && cross > 0) winding++;
        else if (by <= 0 && ay > 0 && cross < 0) winding--;
        // Only edges that face away stop light.
        if (cross <= 0 || Math.min(ax, bx) > range || Math.max(ax, bx) < -range) continue;
        if (!blocked) this.#nearest.fill(range), this.#second.fill(range);
        blocked = true;
        this.#traceEdge(ax, ay, bx, by, cross);
      }
    }
    // A light inside an occluder passes the first edge it meets.
    return !blocked ? undefined : winding > 0 ? this.#second : this.#nearest;
  }

  #traceEdge(ax: number, ay: number, bx: number, by: number, cross: number): void {
    // Edges that share a corner round it to the same ray, so none slips between them.
    const first = Math.round(diamondAngle(ax, ay) * RAYS / 4);
    const count = (Math.round(diamondAngle(bx, by) * RAYS / 4) - first) & (RAYS - 1);
    const nearest = this.#nearest, second = this.#second, dx = bx - ax, dy = by - ay;
    for (let step = 0; step < count; step++) {
      const ray = (first + step) & (RAYS - 1), depth = cross / (RAY_X[ray] * dy - RAY_Y[ray] * dx);
      if (!(depth >= 0 && depth < second[ray])) continue;
      second[ray] = Math.max(depth, nearest[ray]);
      nearest[ray] = Math.min(depth, nearest[ray]);
    }
  }

  #store(depths: Float32Array, range: number): void {
    const start = this.strips * STRIP_BYTES;
    if (start === this.bytes.length) {
      const larger = new Uint8Array(start * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { bytes } = this, toByte = 255 / range;
    for (let ray = 0; ray < RAYS; ray++) {
      const depth = depths[ray] * toByte + 0.5;
      for (let tap = 0; tap < 4; tap++) {
        bytes[start + ((ray + 1 - tap) & (RAYS - 1)) * 4 + tap] = depth;
      }
    }
    this.version++;
  }
}
