import type { Lamp, LightQueue } from "../queue.ts";
import type { Viewport } from "../scene/camera.ts";
import { type Color, toLinear } from "../scene/color.ts";
import { Records } from "./records.ts";
import { ShadowList } from "./shadow_list.ts";

/** Each kind is one draw call, with `light.frag` compiled for it alone. */
export const LIGHT_KINDS = ["POINT", "SHADOWED", "SPOT", "LINE", "RING", "AREA"] as const;
export type LightKind = typeof LIGHT_KINDS[number];

const NO_SHADOW = -1;

/** The frame's lights, packed by kind. Those that are dark or off screen are dropped here. */
export class LightList implements LightQueue {
  readonly shadows: ShadowList;
  /** Whether there is anything to cast a shadow. */
  castsShadows = true;
  readonly batches: readonly Records[] = LIGHT_KINDS.map(() => new Records(3));
  /** Left, top, right, bottom, then linear colour, of each ambient rectangle. */
  readonly ambients: Records = new Records(2);
  /** The linear ambient light outside those rectangles. */
  readonly ambient: number[] = [0, 0, 0];

  constructor(readonly viewport: Viewport) {
    this.shadows = new ShadowList(viewport);
  }

  get count(): number {
    return this.batches.reduce((sum, batch) => sum + batch.count, 0);
  }

  begin(): void {
    for (const batch of this.batches) batch.begin();
    this.ambients.begin();
    this.ambient.fill(0);
    this.shadows.begin();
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
    const mask = this.#mask(x, y, lamp, 0, 0);
    this.#open(mask === NO_SHADOW ? "POINT" : "SHADOWED", x, y, lamp, mask).put(0, 0, 0, 0);
  }

  spot(x: number, y: number, lamp: Lamp, angle: number, inner: number, outer: number): void {
    if (!this.#shows(x, y, lamp, 0, 0)) return;
    const cosOuter = Math.cos(Math.min(outer, Math.PI));
    const sharpness = 1 / Math.max(1e-4, Math.cos(inner) - cosOuter);
    this.#open("SPOT", x, y, lamp, this.#mask(x, y, lamp, 0, 0))
      .put(Math.cos(angle), Math.sin(angle), cosOuter, sharpness);
  }

  line(x: number, y: number, lamp: Lamp, dx: number, dy: number): void {
    const half = Math.sqrt(dx * dx + dy * dy);
    if (half === 0) return this.point(x, y, lamp);
    if (!this.#shows(x, y, lamp, Math.abs(dx), Math.abs(dy))) return;
    this.#open("LINE", x, y, lamp, this.#mask(x, y, lamp, dx, dy)).put(
      dx / half,
      dy / half,
      half,
      0,
    );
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

  #mask(x: number, y: number, lamp: Lamp, dx: number, dy: number): number {
    return lamp.shadows && this.castsShadows ? this.shadows.add(x, y, lamp, dx, dy) : NO_SHADOW;
  }

  #open(kind: LightKind, x: number, y: number, lamp: Lamp, mask: number): Records {
    const batch = this.batches[LIGHT_KINDS.indexOf(kind)];
    batch.put(x, y, lamp.range, lamp.height ?? lamp.range / 3);
    putColor(batch, lamp.color, lamp.intensity, mask);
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
