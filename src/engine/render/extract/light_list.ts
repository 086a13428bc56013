import type { Lamp, LightQueue } from "../queue.ts";
import type { Viewport } from "../scene/camera.ts";
import { type Color, toLinear } from "../scene/color.ts";
import { Records } from "./records.ts";
import { NO_SHADOW, ShadowMap } from "./shadow_map.ts";

/** Each kind is one draw call, with `light.frag` compiled for it alone. */
export const LIGHT_KINDS = ["POINT", "SHADOWED", "SPOT", "LINE", "RING", "AREA"] as const;
export type LightKind = typeof LIGHT_KINDS[number];

/** The frame's lights, packed by kind. Those that are dark or off screen are dropped here. */
export class LightList implements LightQueue {
  readonly shadowMap: ShadowMap = new ShadowMap();
  readonly batches: readonly Records[] = LIGHT_KINDS.map(() => new Records(3));
  /** Left, top, right, bottom, then linear colour, of each ambient rectangle. */
  readonly ambients: Records = new Records(2);
  /** The linear ambient light outside those rectangles. */
  readonly ambient: number[] = [0, 0, 0];

  constructor(readonly viewport: Viewport) {}

  get count(): number {
    return this.batches.reduce((sum, batch) => sum + batch.count, 0);
  }

  begin(): void {
    for (const batch of this.batches) batch.begin();
    this.ambients.begin();
    this.ambient.fill(0);
    this.shadowMap.begin();
  }

  /** Returns whether any light changed since the last frame. */
  end(): boolean {
    let changed = this.ambients.end();
    for (const batch of this.batches) changed = batch.end() || changed;
    return changed;
  }

  addAmbient(color: Color, intensity: number): void {
    for (let i = 0; i < 3; i++) this.ambient[i] += toLinear(color[i]) * intensity;
  }

  ambientRect(
    x: number,
    y: number,
    width: number,
    height: number,
    color: Color,
    level: number,
  ): void {
    if (!this.viewport.sees(x, y, x + width, y + height)) return;
    this.ambients.put(x, y, x + width, y + height);
    putColor(this.ambients, color, level, 0);
  }

  point(x: number, y: number, lamp: Lamp): void {
    if (!this.#shows(x, y, lamp, 0, 0)) return;
    const strip = this.#strip(x, y, lamp);
    this.#open(strip === NO_SHADOW ? "POINT" : "SHADOWED", x, y, lamp, strip).put(0, 0, 0, 0);
  }

  spot(x: number, y: number, lamp: Lamp, angle: number, inner: number, outer: number): void {
    if (!this.#shows(x, y, lamp, 0, 0)) return;
    const cosOuter = Math.cos(Math.min(outer, Math.PI));
    const sharpness = 1 / Math.max(1e-4, Math.cos(inner) - cosOuter);
    this.#open("SPOT", x, y, lamp, this.#strip(x, y, lamp))
      .put(Math.cos(angle), Math.sin(angle), cosOuter, sharpness);
  }

  line(x: number, y: number, lamp: Lamp, dx: number, dy: number): void {
    const half = Math.sqrt(dx * dx + dy * dy);
    if (half === 0) return this.point(x, y, lamp);
    if (!this.#shows(x, y, lamp, Math.abs(dx), Math.abs(dy))) return;
    this.#open("LINE", x, y, lamp, NO_SHADOW).put(dx / half, dy / half, half, 0);
  }

  ring(x: number, y: number, lamp: Lamp, radius: number): void {
    if (!this.#shows(x, y, lamp, radius, radius)) return;
    this.#open("RING", x, y, lamp, NO_SHADOW).put(1, 0, radius, radius);
  }

  area(x: number, y: number, lamp: Lamp, halfWidth: number, halfHeight: number): void {
    if (!this.#shows(x, y, lamp, halfWidth, halfHeight)) return;
    this.#open("AREA", x, y, lamp, NO_SHADOW).put(1, 0, halfWidth, halfHeight);
  }

  #shows(x: number, y: number, { intensity, range }: Lamp, halfX: number, halfY: number): boolean {
    const reachX = halfX + range, reachY = halfY + range;
    return intensity > 0 && range > 0 &&
      this.viewport.sees(x - reachX, y - reachY, x + reachX, y + reachY);
  }

  #strip(x: number, y: number, lamp: Lamp): number {
    return lamp.shadows ? this.shadowMap.cast(x, y, lamp.range) : NO_SHADOW;
  }

  #open(kind: LightKind, x: number, y: number, lamp: Lamp, strip: number): Records {
    const batch = this.batches[LIGHT_KINDS.indexOf(kind)];
    batch.put(x, y, lamp.range, lamp.height ?? lamp.range / 3);
    putColor(batch, lamp.color, lamp.intensity, strip);
    return batch;
  }
}

function putColor(records: Records, color: Color, intensity: number, extra: number): void {
  records.put(
    toLinear(color[0]) * intensity,
    toLinear(color[1]) * intensity,
    toLinear(color[2]) * intensity,
    extra,
  );
}
