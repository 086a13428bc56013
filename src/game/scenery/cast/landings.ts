import { scatter } from "../../../../mod.ts";
import { type Cast, castTiles, COLUMNS } from "../../../raid/mod.ts";
import { TILE } from "../../arenas/mod.ts";
import type { Scene } from "./scene.ts";

const LINGER_SECONDS = 1.6;
/** The most that a theme's effect may start before its hit. */
const EARLY_SECONDS = 1;
const TILES_AN_EFFECT = 2;
const MOST_EFFECTS = 80;
/** A theme's effect for a circle is drawn for this radius, in tiles. */
const DRAWN_RADIUS = 3;

/** Fire, frost and rubble where the boss's attacks have just landed. */
export function drawLandings(scene: Scene): void {
  const { encounter, state: { boss } } = scene.arena;
  if (!scene.detailed) return;
  for (const cast of encounter.casts) {
    const age = scene.secondsSince(cast.hitTick);
    if (age < -EARLY_SECONDS || (boss.killTick >= 0 && cast.hitTick >= boss.killTick)) break;
    if (age > LINGER_SECONDS) continue;
    if (cast.kind === "area") drawLanding(scene, cast, age);
    if (cast.kind === "pulse" && !scene.calm) {
      const { accent } = scene.stage.theme, { pulse } = scene.figures.moments;
      scene.cue(pulse, scene.xOf(boss), scene.yOf(boss), age, cast.id, 1, accent);
    }
  }
}

function drawLanding(scene: Scene, cast: Cast, age: number): void {
  const { attacks, effects } = scene.stage.theme, { shape } = cast;
  const own = Object.hasOwn(attacks, cast.name) ? attacks[cast.name] : undefined;
  if (own && shape.kind === "circle") {
    const x = (shape.at[0] + 0.5) * TILE, y = (shape.at[1] + 0.5) * TILE;
    return scene.play(
      effects[own.effect],
      x,
      y,
      age + own.early,
      cast.id,
      shape.radius / DRAWN_RADIUS,
    );
  }
  if (age + (own?.early ?? 0) < 0) return;
  const { indices } = castTiles(scene.arena.state, cast);
  const count = Math.min(MOST_EFFECTS, Math.ceil(indices.length / TILES_AN_EFFECT));
  for (let i = 0; i < count; i++) {
    const tile = indices[Math.floor((i + scatter(cast.id, i)) / count * indices.length)];
    const x = (tile % COLUMNS + 0.5) * TILE, y = (Math.floor(tile / COLUMNS) + 0.5) * TILE;
    const seed = cast.id * MOST_EFFECTS + i, late = age - 0.12 * scatter(seed, 0);
    if (own) scene.play(effects[own.effect], x, y, late + own.early, seed);
    else scene.cue(scene.figures.landings[cast.type], x, y, late, seed);
  }
}
