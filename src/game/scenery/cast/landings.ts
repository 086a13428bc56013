import { scatter } from "../../../../mod.ts";
import { type Cast, castTiles, COLUMNS, tileIndex } from "../../../raid/mod.ts";
import { TILE } from "../../arenas/mod.ts";
import { Depth } from "../depth.ts";
import type { Scene } from "./scene.ts";

const LINGER_SECONDS = 1.6;
/** The most that a theme's effect may start before its hit. */
const EARLY_SECONDS = 1;
const TILES_AN_EFFECT = 2;
const TILES_A_SET_PIECE = 30;
const RAGGEDNESS_SECONDS = 0.12;
const MOST_EFFECTS = 80;
/** A theme's effect for a circle is drawn for this radius, in tiles. */
const DRAWN_RADIUS = 3;

/** Fire, frost and rubble where the boss's attacks have just landed. */
export function drawLandings(scene: Scene): void {
  const { encounter, state: { boss } } = scene.arena;
  if (!scene.detailed) return;
  scene.effectDepth = Depth.Landings;
  for (const cast of encounter.casts) {
    const age = scene.secondsSince(cast.hitTick);
    if (age < -EARLY_SECONDS || (boss.killTick >= 0 && cast.hitTick >= boss.killTick)) break;
    if (age > LINGER_SECONDS) continue;
    if (Object.hasOwn(scene.stage.theme.attacks, cast.name)) drawSetPiece(scene, cast, age);
    else if (cast.kind === "area") drawLanding(scene, cast, age);
    else if (cast.kind === "pulse" && !scene.calm) {
      const { accent } = scene.stage.theme, { pulse } = scene.figures.moments;
      scene.cue(pulse, scene.xOf(boss), scene.yOf(boss), age, cast.id, 1, accent);
    }
  }
  scene.effectDepth = Depth.Effects;
}

function drawLanding(scene: Scene, cast: Cast, age: number): void {
  if (age < 0) return;
  const { indices } = castTiles(scene.arena.state, cast);
  const count = Math.min(MOST_EFFECTS, Math.ceil(indices.length / TILES_AN_EFFECT));
  for (let i = 0; i < count; i++) {
    const tile = indices[Math.floor((i + scatter(cast.id, i)) / count * indices.length)];
    const seed = cast.id * MOST_EFFECTS + i, late = age - RAGGEDNESS_SECONDS * scatter(seed, 0);
    scene.cue(scene.figures.landings[cast.type], xOf(tile), yOf(tile), late, seed);
  }
}

/** A theme's own effect for an attack: one for a circle, and a few spread over other ground. */
function drawSetPiece(scene: Scene, cast: Cast, age: number): void {
  const { attacks, effects } = scene.stage.theme, { effect, early } = attacks[cast.name];
  const { shape, tiles: { indices } } = cast;
  if (shape.kind === "circle") {
    const centre = tileIndex(shape.at[0], shape.at[1]), scale = shape.radius / DRAWN_RADIUS;
    return scene.play(effects[effect], xOf(centre), yOf(centre), age + early, cast.id, scale);
  }
  const count = Math.ceil(indices.length / TILES_A_SET_PIECE);
  for (let i = 0; i < count; i++) {
    const tile = indices[Math.floor((i + 0.5) / count * indices.length)];
    scene.play(effects[effect], xOf(tile), yOf(tile), age + early, cast.id * count + i);
  }
}

function xOf(tile: number): number {
  return (tile % COLUMNS + 0.5) * TILE;
}

function yOf(tile: number): number {
  return (Math.floor(tile / COLUMNS) + 0.5) * TILE;
}
