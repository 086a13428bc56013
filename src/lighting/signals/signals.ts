import glyphFrag from "../../../shaders/signal_glyph.frag" with { type: "text" };
import outlineFrag from "../../../shaders/signal_outline.frag" with { type: "text" };
import ringFrag from "../../../shaders/signal_ring.frag" with { type: "text" };
import zoneFrag from "../../../shaders/signal_zone.frag" with { type: "text" };
import signalGlsl from "../../../shaders/signal.glsl" with { type: "text" };
import signalVert from "../../../shaders/signal.vert" with { type: "text" };
import type { World } from "../../engine/ecs/mod.ts";
import {
  type Color,
  type QuadQueue,
  RenderQueue,
  Shaders,
  Viewport,
} from "../../engine/render/mod.ts";
import type { Footprint } from "../telegraphs/footprint.ts";
import { Clearance } from "./clearance.ts";

/** The shapes of `signal_glyph.frag`, by number. */
export const Glyph = {
  physical: 0,
  magical: 1,
  fire: 2,
  ice: 3,
  poison: 4,
  death: 5,
  stand: 6,
  heart: 7,
  pointer: 8,
  dot: 9,
} as const;

/** The styles of `signal_ring.frag`, by number. */
export const Ring = { selection: 0, reticle: 1, burst: 2 } as const;

/** The frame's signals: unlit, two-toned marks that no budget removes. Five draws in all. */
export class Signals {
  readonly viewport: Viewport;
  readonly clearance = new Clearance();
  /** The centres of the footprint being drawn, and of its last box. */
  readonly #origin = { x: 0, y: 0 };
  readonly #box = { x: 0, y: 0 };
  readonly #zones: QuadQueue;
  readonly #rings: QuadQueue;
  readonly #outlines: QuadQueue;
  readonly #selections: QuadQueue;
  readonly #glyphs: QuadQueue;

  constructor(world: World) {
    const queue = world.resource(RenderQueue), shaders = world.resource(Shaders);
    shaders.register("signal.vert", signalVert);
    shaders.register("signal.glsl", signalGlsl);
    const addOverlay = (fragment: string, source: string): QuadQueue => {
      shaders.register(fragment, source);
      return queue.addOverlay("signal.vert", fragment, 4);
    };
    this.viewport = world.resource(Viewport);
    // From the bottom up. Every outline is above every fill, which would otherwise dim it.
    this.#zones = addOverlay("signal_zone.frag", zoneFrag);
    this.#rings = addOverlay("signal_ring.frag", ringFrag);
    this.#outlines = addOverlay("signal_outline.frag", outlineFrag);
    this.#selections = addOverlay("signal_ring.frag", ringFrag);
    this.#glyphs = addOverlay("signal_glyph.frag", glyphFrag);
  }

  /** Fills marked ground, whose grid has its corner at (x, y), a rectangle at a time. */
  fill(x: number, y: number, footprint: Footprint, tileSize: number, style: ZoneStyle): void {
    const { rects } = footprint, zones = this.#zones, { color, frontX, frontY } = style;
    this.#moveOrigin(x, y, footprint);
    for (let at = 0; at < rects.length; at += 4) {
      if (!this.#putBox(zones, rects, at)) continue;
      const { x: boxX, y: boxY } = this.#box;
      zones.put(color[0], color[1], color[2], 0);
      zones.put(
        (frontX ?? x) - boxX,
        (frontY ?? y) - boxY,
        style.frontRadius,
        frontX === undefined ? tileSize : 0,
      );
      zones.put(style.emptyAlpha, style.filledAlpha, 0, 0);
    }
  }

  /** Outlines the same ground. */
  outline(x: number, y: number, footprint: Footprint, tileSize: number, style: ZoneStyle): void {
    const { rim } = footprint, outlines = this.#outlines, { color, edgePixels } = style;
    this.#moveOrigin(x, y, footprint);
    for (let at = 0; at < rim.length && edgePixels > 0; at += 5) {
      if (!this.#putBox(outlines, rim, at)) continue;
      outlines.put(color[0], color[1], color[2], rim[at + 4]);
      outlines.put(edgePixels, style.dashed ? tileSize : 0, 0, 0);
      outlines.put(0, 0, 0, 0);
    }
  }

  /** A ring whose arc is `filled` from 0 to 1. */
  ring(
    x: number,
    y: number,
    radius: number,
    color: Color,
    style: number,
    filled: number,
    alpha: number,
  ): void {
    const halfSize = radius + RING_MARGIN / Math.min(1, this.viewport.zoom);
    const records = style === Ring.selection ? this.#selections : this.#rings;
    if (!this.#open(records, x, y, halfSize, color, style)) return;
    records.put(radius, filled, alpha, 0);
    records.put(0, 0, 0, 0);
  }

  glyph(x: number, y: number, radius: number, color: Color, glyph: number): void {
    if (!this.#open(this.#glyphs, x, y, this.reachOf(radius * GLYPH_MARGIN), color, glyph)) return;
    this.#glyphs.put(radius, 0, 0, 0);
    this.#glyphs.put(0, 0, 0, 0);
  }

  /** A size in world units, grown if need be so that it covers at least so many CSS pixels. */
  atLeast(size: number, pixels: number): number {
    return Math.max(size, pixels / this.viewport.zoom);
  }

  /** How far a glyph of some radius reaches, with its dark outline. */
  reachOf(radius: number): number {
    const { zoom } = this.viewport;
    return radius + OUTLINE_PIXELS * Math.sqrt(Math.max(1, zoom)) / zoom;
  }

  #moveOrigin(x: number, y: number, footprint: Footprint): void {
    this.#origin.x = x + footprint.x;
    this.#origin.y = y + footprint.y;
  }

  /** Starts a record for one of a footprint's boxes, with its sides between device pixels. */
  #putBox(records: QuadQueue, boxes: readonly number[], at: number): boolean {
    const x = this.#origin.x + boxes[at], y = this.#origin.y + boxes[at + 1];
    const halfWidth = boxes[at + 2], halfHeight = boxes[at + 3];
    const { viewport } = this, scale = viewport.zoom * viewport.pixelRatio, box = this.#box;
    const left = snap(x - halfWidth, viewport.left, scale),
      top = snap(y - halfHeight, viewport.top, scale);
    const right = snap(x + halfWidth, viewport.left, scale),
      bottom = snap(y + halfHeight, viewport.top, scale);
    if (!viewport.sees(left, top, right, bottom)) return false;
    box.x = (left + right) / 2;
    box.y = (top + bottom) / 2;
    records.put(box.x, box.y, right - box.x, bottom - box.y);
    return true;
  }

  #open(
    records: QuadQueue,
    x: number,
    y: number,
    halfSize: number,
    color: Color,
    variant: number,
  ): boolean {
    if (!this.viewport.seesAround(x, y, halfSize)) return false;
    const { left, top, zoom, pixelRatio } = this.viewport, scale = zoom * pixelRatio;
    records.put(
      snap(x, left + 0.5 / scale, scale),
      snap(y, top + 0.5 / scale, scale),
      halfSize,
      halfSize,
    );
    records.put(color[0], color[1], color[2], variant);
    return true;
  }
}

/** To a whole number of device pixels from an origin. Elsewhere, thin strokes smear to grey. */
function snap(position: number, origin: number, scale: number): number {
  return origin + Math.floor((position - origin) * scale + 0.5) / scale;
}

/** As in `signal.glsl`. */
const OUTLINE_PIXELS = 1.5;
/** Room in a quad for strokes and outlines. */
const RING_MARGIN = 9, GLYPH_MARGIN = 1.35;

/** How the tiles of one telegraph are drawn. */
export interface ZoneStyle {
  color: Color;
  /** Where the filling front spreads from. Without a place, each tile fills from its centre. */
  frontX: number | undefined;
  frontY: number | undefined;
  frontRadius: number;
  /** Opacity ahead of the front, and behind it. */
  emptyAlpha: number;
  filledAlpha: number;
  /** The outline's bright width in CSS pixels; 0 for none. */
  edgePixels: number;
  dashed: boolean;
}
