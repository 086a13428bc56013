import type { Viewport } from "../../../mod.ts";
import { type Cast, castsShowing } from "../../raid/mod.ts";
import {
  type Arena,
  ARENA_GAP,
  ARENA_HEIGHT,
  ARENA_WIDTH,
  GRID_COLUMNS,
  TILE,
  type View,
} from "../arenas/mod.ts";
import { Follower } from "./follower.ts";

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
/** Large figures flicker in fast-forward, so the close view then comes no nearer than this. */
const MOST_FAST_ZOOM = 1;

/** Works out where the camera belongs, inside the part of the window that the HUD leaves free. */
export class Framing implements Shot {
  x = 0;
  y = 0;
  zoom = 1;
  readonly follower = new Follower();
  readonly #showing: Cast[] = [];

  constructor(readonly view: View, readonly viewport: Viewport) {}

  frame(arenas: readonly Arena[], focused: Arena, seconds: number): void {
    const { mode, insets: { top, right, bottom, left } } = this.view;
    const width = Math.max(1, this.viewport.width - left - right);
    const height = Math.max(1, this.viewport.height - top - bottom);
    if (mode === "overview") this.#frameAll(arenas, width, height);
    else this.#frameArena(focused, width, height);
    if (mode === "close") this.#closeIn(focused, width, height, seconds);
    else this.follower.reset();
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

  #closeIn(arena: Arena, width: number, height: number, seconds: number): void {
    const { heroes, boss } = arena.state, hero = heroes[arena.selected];
    const subject = hero?.present ? hero : boss;
    const { follower } = this, { x, y } = follower;
    const fit = this.zoom, isFast = arena.speed > 1;
    this.zoom = this.view.zoom * Math.max(fit, LEAST_CLOSE_BASE);
    if (isFast) this.zoom = Math.min(this.zoom, Math.max(fit, MOST_FAST_ZOOM));
    x.subject = (subject.drawnX(arena.time) + 0.5) * TILE;
    y.subject = (subject.drawnY(arena.time) + 0.5) * TILE;
    x.shown = width / this.zoom;
    y.shown = height / this.zoom;
    const holding = isFast || castsShowing(arena.state, this.#showing).some(marksGround);
    follower.follow(holding, seconds);
    this.x = arena.x + x.centre;
    this.y = arena.y + y.centre;
  }
}

function marksGround({ kind }: Cast): boolean {
  return kind === "area";
}
