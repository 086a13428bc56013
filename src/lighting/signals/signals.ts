import glyphFrag from "../../../shaders/signal_glyph.frag" with { type: "text" };
import outlineFrag from "../../../shaders/signal_outline.frag" with { type: "text" };
import ringFrag from "../../../shaders/signal_ring.frag" with { type: "text" };
import zoneFrag from "../../../shaders/signal_zone.frag" with { type: "text" };
import signalGlsl from "../../../shaders/signal.glsl" with { type: "text" };
import signalVert from "../../../shaders/signal.vert" with { type: "text" };
import type { World } from "../../engine/ecs/mod.ts";
import { Frame } from "../../engine/render/extract/frame.ts";
import { Records } from "../../engine/render/extract/records.ts";
import { type Color, Shaders, type Viewport } from "../../engine/render/mod.ts";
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
  readonly #zones: Records;
  readonly #rings: Records;
  readonly #outlines: Records;
  readonly #selections: Records;
  readonly #glyphs: Records;

  constructor(world: World) {
    const frame = world.resource(Frame), shaders = world.resource(Shaders);
    shaders.register("signal.vert", signalVert);
    shaders.register("signal.glsl", signalGlsl);
    const addOverlay = (fragment: string, source: string): Records => {
      const records = new Records(4);
      shaders.register(fragment, source);
      frame.overlays.push({ vertex: "signal.vert", fragment, records });
      return records;
    };
    this.viewport = frame.viewport;
    // From the bottom up. Every outline is above every fill, which would otherwise dim it.
    this.#zones = addOverlay("signal_zone.frag", zoneFrag);
    this.#rings = addOverlay("signal_ring.frag", ringFrag);
    this.#outlines = addOverlay("signal_outline.frag", outlineFrag);
    this.#selections = addOverlay("signal_ring.frag", ringFrag);
    this.#glyphs = addOverlay("signal_glyph.frag", glyphFrag);
  }

  /** One tile's fill and outline. `open` has a bit for each neighbour that is not marked. */
  zone(x: number, y: number, size: number, open: number, style: ZoneStyle): void {
    if (!this.viewport.seesAround(x, y, size / 2)) return;
    const { frontX = x, frontY = y, frontRadius, color, edgePixels } = style;
    const left = this.#round(x - size / 2, "left"), right = this.#round(x + size / 2, "left");
    const top = this.#round(y - size / 2, "top"), bottom = this.#round(y + size / 2, "top");
    const zones = this.#zones, outlines = this.#outlines;
    zones.put(x = (left + right) / 2, y = (top + bottom) / 2, right - x, bottom - y);
    zones.put(color[0], color[1], color[2], 0);
    zones.put(frontX - x, frontY - y, frontRadius, Number(style.frontX !== undefined));
    zones.put(style.emptyAlpha, style.filledAlpha, 0, 0);
    if (open === 0 || edgePixels === 0) return;
    outlines.put(x, y, right - x, bottom - y);
    outlines.put(color[0], color[1], color[2], open);
    outlines.put(edgePixels, Number(style.dashed), 0, 0);
    outlines.put(0, 0, 0, 0);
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

  /**
   * To the nearest edge between device pixels, or with a `shift` of a half to the middle of one.
   * Anywhere else, strokes this thin would smear to grey.
   */
  #round(position: number, edge: "left" | "top", shift = 0): number {
    const { zoom, pixelRatio, [edge]: origin } = this.viewport, scale = zoom * pixelRatio;
    return origin + (Math.round((position - origin) * scale - shift) + shift) / scale;
  }

  #open(
    records: Records,
    x: number,
    y: number,
    halfSize: number,
    color: Color,
    variant: number,
  ): boolean {
    if (!this.viewport.seesAround(x, y, halfSize)) return false;
    records.put(this.#round(x, "left", 0.5), this.#round(y, "top", 0.5), halfSize, halfSize);
    records.put(color[0], color[1], color[2], variant);
    return true;
  }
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
