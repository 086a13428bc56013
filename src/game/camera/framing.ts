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
/**
 * The close view stands still while its subject is within this share of the picture from its
 * centre. Scrolling patterned ground at every step would flicker, and most of all at speed.
 */
const DEAD_ZONE = 0.15, FAST_DEAD_ZONE = 0.42, FAST_SPEED = 2;

/** Works out where the camera belongs, inside the part of the window that the HUD leaves free. */
export class Framing implements Shot {
  x = 0;
  y = 0;
  zoom = 1;
  /** What the close view looks at, within its arena. */
  #lookX = NaN;
  #lookY = NaN;

  constructor(readonly view: View, readonly viewport: Viewport) {}

  /** Makes the next close view start right on its subject. */
  recentre(): void {
    this.#lookX = this.#lookY = NaN;
  }

  frame(arenas: readonly Arena[], focused: Arena): void {
    const { mode, insets: { top, right, bottom, left } } = this.view;
    const width = Math.max(1, this.viewport.width - left - right);
    const height = Math.max(1, this.viewport.height - top - bottom);
    if (mode === "overview") this.#frameAll(arenas, width, height);
    else this.#frameArena(focused, width, height);
    if (mode === "close") this.#closeIn(focused, width, height);
    else this.recentre();
    this.x += (right - left) / 2 / this.zoom;
    this.y += (bottom - top) / 2 / this.zoom;
  }

  #frameAll(arenas: readonly Arena[], width: number, height: number): void {
    const worldHeight = arenas.reduce((lowest, { y }) => Math.max(lowest, y), 0) + ARENA_HEIGHT;
    this.zoom = Math.min(width / (WORLD_WIDTH + ARENA_GAP), height / worldHeight);
    this.x = WORLD_WIDTH / 2;
    this.y = worldHeight / 2;
  }

  #frameArena({ x, y }: Arena, width: number, height: number): void {
    const fit = Math.min(width / ARENA_WIDTH, height / ARENA_HEIGHT);
    this.zoom = fit > 0.99 && fit < 1 + SNAP_TO_ONE ? 1 : fit;
    this.x = x + ARENA_WIDTH / 2;
    this.y = y + ARENA_HEIGHT / 2;
  }

  #closeIn(arena: Arena, width: number, height: number): void {
    const { heroes, boss } = arena.state, hero = heroes[arena.selected];
    const subject = hero?.present ? hero : boss;
    const slack = arena.speed > FAST_SPEED ? FAST_DEAD_ZONE : DEAD_ZONE;
    this.zoom = this.view.zoom * Math.max(this.zoom, LEAST_CLOSE_BASE);
    const across = width / this.zoom, down = height / this.zoom;
    this.#lookX = drag(this.#lookX, (subject.drawnX(arena.time) + 0.5) * TILE, across * slack);
    this.#lookY = drag(this.#lookY, (subject.drawnY(arena.time) + 0.5) * TILE, down * slack);
    this.x = arena.x + keepInside(this.#lookX, across, ARENA_WIDTH);
    this.y = arena.y + keepInside(this.#lookY, down, ARENA_HEIGHT);
  }
}

/** Moves a point as little as keeps it within `slack` of its subject. */
function drag(point: number, subject: number, slack: number): number {
  return Number.isNaN(point)
    ? subject
    : Math.max(subject - slack, Math.min(subject + slack, point));
}

function keepInside(centre: number, shown: number, whole: number): number {
  return shown >= whole ? whole / 2 : Math.max(shown / 2, Math.min(whole - shown / 2, centre));
}
