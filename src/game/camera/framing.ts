import type { Viewport } from "../../../mod.ts";
import {
  type Arena,
  ARENA_GAP,
  ARENA_HEIGHT,
  ARENA_WIDTH,
  GRID_COLUMNS,
  TILE,
  type View,
} from "../arenas/mod.ts";

/** The world point at the centre of the window, and CSS pixels a world unit. */
export interface Shot {
  x: number;
  y: number;
  zoom: number;
}

const WORLD_WIDTH = GRID_COLUMNS * (ARENA_WIDTH + ARENA_GAP) - ARENA_GAP;
/** On a phone the arena view is so small that twice it would still not be close. */
const LEAST_CLOSE_BASE = 0.45;
/** A fit this near to one pixel a unit is made exact, which keeps the art at its sharpest. */
const SNAP_TO_ONE = 0.04;

/** Where the camera belongs, fitted inside the part of the window that the HUD leaves free. */
export function frameShot(
  view: View,
  arenas: readonly Arena[],
  arena: Arena,
  viewport: Viewport,
  out: Shot,
): void {
  const { top, right, bottom, left } = view.insets;
  const width = Math.max(1, viewport.width - left - right);
  const height = Math.max(1, viewport.height - top - bottom);
  const fit = Math.min(width / ARENA_WIDTH, height / ARENA_HEIGHT);
  if (view.mode === "overview") {
    const worldHeight = arenas.reduce((lowest, { y }) => Math.max(lowest, y), 0) + ARENA_HEIGHT;
    out.zoom = Math.min(width / (WORLD_WIDTH + ARENA_GAP), height / worldHeight);
    out.x = WORLD_WIDTH / 2;
    out.y = worldHeight / 2;
  } else {
    const { heroes, boss } = arena.state, hero = heroes[arena.selected];
    const subject = hero?.present ? hero : boss;
    const whole = Math.abs(fit - 1) < SNAP_TO_ONE && fit > 0.99 ? 1 : fit;
    out.zoom = view.mode === "close" ? view.zoom * Math.max(whole, LEAST_CLOSE_BASE) : whole;
    const x = (subject.drawnX(arena.time) + 0.5) * TILE;
    const y = (subject.drawnY(arena.time) + 0.5) * TILE;
    const close = view.mode === "close";
    out.x = arena.x + (close ? keepInside(x, width / out.zoom, ARENA_WIDTH) : ARENA_WIDTH / 2);
    out.y = arena.y + (close ? keepInside(y, height / out.zoom, ARENA_HEIGHT) : ARENA_HEIGHT / 2);
  }
  out.x += (right - left) / 2 / out.zoom;
  out.y += (bottom - top) / 2 / out.zoom;
}

function keepInside(centre: number, shown: number, whole: number): number {
  return shown >= whole ? whole / 2 : Math.max(shown / 2, Math.min(whole - shown / 2, centre));
}
