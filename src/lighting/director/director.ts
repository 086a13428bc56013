import type { Time } from "../../engine/app/mod.ts";
import type { World } from "../../engine/ecs/mod.ts";
import { type LightQueue, RenderQueue, Viewport } from "../../engine/render/mod.ts";
import { moveToward } from "../../engine/math/mod.ts";
import { LightingSettings, type LightLayer } from "../settings.ts";
import { Cue } from "./cue.ts";

const FADE_SECONDS = 0.3;

/** How far a fade goes this frame. While paused it ends at once, so the picture holds still. */
export function fadeStep({ paused, realDelta }: Time): number {
  return paused ? 1 : realDelta / FADE_SECONDS;
}

/** Spends the frame's budget of lights by rank. */
export class Director {
  /** This frame's requests for lights on screen. */
  readonly cues: Cue[] = [];
  /** How many of them fit the budget. Lights still fading out are drawn as well. */
  admitted = 0;
  readonly #viewport: Viewport;
  readonly #lights: LightQueue;
  readonly #settings: LightingSettings;
  readonly #cuesBySource = new WeakMap<object, Cue>();
  #count = 0;
  #round = 0;

  constructor(world: World) {
    this.#viewport = world.resource(Viewport);
    this.#lights = world.resource(RenderQueue).lights;
    this.#settings = world.initResource(LightingSettings);
  }

  /** The cue that belongs to a source, for as long as the source lives. */
  cueOf(source: object): Cue {
    let cue = this.#cuesBySource.get(source);
    if (!cue) this.#cuesBySource.set(source, cue = new Cue());
    return cue;
  }

  /** Submits a request. One that is dark or off screen takes nothing from the budget. */
  ask(cue: Cue, layer: LightLayer): void {
    if (cue.intensity <= 0 || !this.#settings.layers[layer]) return;
    if (!this.#viewport.seesAround(cue.x, cue.y, cue.range + cue.extent)) return;
    this.cues[this.#count++] = cue;
  }

  /** Lights the best `budget` of the cues, and fades the rest out. */
  spend(budget: number, step: number): void {
    const { cues } = this, round = ++this.#round;
    cues.length = this.#count;
    this.#count = 0;
    if (cues.length > budget) cues.sort(byRank);
    this.admitted = Math.min(budget, cues.length);
    for (let place = 0; place < cues.length; place++) {
      const cue = cues[place], target = place < budget ? 1 : 0;
      // A light that is new, or has just come on screen, starts at its target without a fade.
      const known = cue.askedIn === round - 1;
      cue.fade = known ? moveToward(cue.fade, target, step) : target;
      cue.askedIn = round;
      if (cue.fade > 0) cue.emit(this.#lights, cue.fade);
    }
  }
}

function byRank(a: Cue, b: Cue): number {
  return a.rank - b.rank || (a.order < b.order ? -1 : Number(a.order > b.order));
}
