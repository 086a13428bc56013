import { type Color, scatter } from "../../../../mod.ts";
import { BOSS } from "../../../raid/mod.ts";
import { TILE } from "../../arenas/mod.ts";
import { Depth } from "../depth.ts";
import { FIRE, pointOf, WARM } from "../pieces/brush.ts";
import type { Moment } from "./chronicle.ts";
import { fade } from "./easing.ts";
import { drawNumber } from "./numbers.ts";
import { paint, type Scene, WHITE } from "./scene.ts";

/** No longer than the run-up that a seek plays. */
const MEMORY_SECONDS = 1.5;
const FLIGHT_SPEED = 520;
const ARC_HEIGHT = 0.1;
/** Missiles land scattered over this much of the boss. */
const TARGET_SIZE = 44;
/** A blow that a ward stops gets this far. */
const BLOCKED_SHARE = 0.6;
const HARM: Color = [1, 0.4, 0.3], HEALING: Color = [0.55, 1, 0.7];
const KILL_LIGHT_SECONDS = 3;

/** What heroes have just done and suffered. */
export function drawMoments(scene: Scene): void {
  const { chronicle, figures, arena: { state: { boss } } } = scene;
  if (boss.killTick >= 0) {
    const age = scene.secondsSince(boss.killTick), x = scene.xOf(boss), y = scene.yOf(boss);
    const { accent } = scene.stage.theme, glow = fade(age, KILL_LIGHT_SECONDS) * scene.flash;
    scene.cue(figures.moments.kill, x, y, age, 0, 1, accent);
    if (glow > 0) scene.stage.lamp(x, y, accent, 700 * glow * Math.min(1, 2 * age), 260);
  }
  for (let i = 0; i < chronicle.length; i++) {
    const moment = chronicle.recent(i), age = scene.secondsSince(moment.tick);
    if (age > MEMORY_SECONDS) break;
    if (age >= 0) drawMoment(scene, moment, age);
  }
}

function drawMoment(scene: Scene, moment: Moment, age: number): void {
  const {
    arena: { state: { heroes, boss }, encounter },
    figures: { moments, classes, abilities },
  } = scene;
  const { kind, source, target, detail } = moment, index = target === BOSS ? source : target;
  const seed = moment.tick * 64 + index;
  const x = (moment.column + 0.5) * TILE, y = (moment.row + 0.5) * TILE;
  if (kind === "attack" || kind === "burst" || kind === "smite" || kind === "blocked") {
    return drawMissile(scene, moment, age, seed);
  }
  if (kind === "flame") return scene.cue(moments.ability, x, y, age, seed, 1, FIRE);
  // Pieces are drawn from their own state.
  if (
    kind === "on" || kind === "off" || kind === "banish" || kind === "break" || kind === "stopped"
  ) return;
  if (kind === "death") return scene.cue(moments.death, x, y, age, seed);
  if (kind === "land" || kind === "kill" || !scene.detailed) return;
  if (kind === "mend") return scene.cue(moments.mend, x, y, age, seed);

  const hero = heroes[index], color = classes.get(hero.heroClass.id)?.color;
  const alpha = scene.prominence(index);
  if (index === scene.arena.selected && moment.amount > 0 && (kind === "hit" || kind === "heal")) {
    drawNumber(
      scene,
      moment.amount,
      { x: x + 26, y: y - 10 },
      age,
      kind === "hit" ? HARM : HEALING,
      1.1,
    );
  }
  if (kind === "ability") {
    const cue = abilities[hero.heroClass.abilities[detail].effects[0].kind] ?? moments.ability;
    scene.cue(cue, x, y, age, seed, alpha, color);
  } else if (kind === "hit" && encounter.casts[detail].kind === "strike") {
    scene.cue(moments.strike, scene.xOf(hero), scene.yOf(hero), age, seed);
  } else {
    const where = target === BOSS ? boss : hero;
    scene.cue(moments[kind], scene.xOf(where), scene.yOf(where), age, seed, alpha, color);
  }
}

function drawMissile(scene: Scene, moment: Moment, age: number, seed: number): void {
  const { arena: { state: { heroes }, encounter, selected }, figures } = scene;
  const look = figures.classes.get(heroes[moment.source].heroClass.id),
    color = look?.color ?? WHITE;
  const heavy = moment.kind === "burst",
    alpha = scene.effectAlpha(moment.source);
  const fromX = (moment.column + 0.5) * TILE, fromY = (moment.row + 0.5) * TILE;
  const target = pointOf(scene, moment.kind === "smite" ? encounter.pieces[moment.detail] : "boss");
  const spread = moment.kind === "smite" ? 0 : TARGET_SIZE,
    short = moment.kind === "blocked" ? BLOCKED_SHARE : 1;
  const dx = (target.x + spread * (scatter(seed, 0) - 0.5) - fromX) * short;
  const dy = (target.y + spread * (scatter(seed, 1) - 0.5) - fromY) * short;
  const distance = Math.sqrt(dx * dx + dy * dy), flight = 0.1 + distance / FLIGHT_SPEED;
  if (age >= flight) {
    if (moment.source === selected && moment.amount > 0) {
      drawNumber(
        scene,
        moment.amount,
        { x: fromX + dx, y: fromY + dy },
        age - flight,
        heavy ? WARM : WHITE,
        heavy ? 1.5 : 1,
      );
    }
    const cue = heavy ? figures.moments.burst : figures.moments.attack;
    if (scene.detailed) scene.cue(cue, fromX + dx, fromY + dy, age - flight, seed, alpha, color);
    return;
  }
  const share = age / flight, arc = 4 * ARC_HEIGHT * distance;
  const x = fromX + dx * share, y = fromY + dy * share - arc * share * (1 - share);
  const rotation = Math.atan2(dy - arc * (1 - 2 * share), dx),
    opacity = alpha * Math.min(1, 6 * share);
  for (let streak = Number(scene.detailed); streak >= 0; streak--) {
    const drawn = scene.draw(streak ? figures.images.streak : look?.missile, x, y, Depth.Effects);
    const { transform, sprite } = drawn;
    transform.rotation = rotation;
    transform.scaleX = transform.scaleY = heavy ? 1.6 : 0.9;
    sprite.anchorX = streak ? 1 : 0.5;
    sprite.alpha = streak ? 0.7 * opacity : Math.sqrt(opacity);
    sprite.glow = heavy ? 4 : 2.5;
    sprite.flat = true;
    paint(drawn, color);
  }
  if (scene.detailed && (heavy || moment.source === selected)) {
    scene.stage.lamp(x, y, color, 160 * scene.flash * Math.sin(share * Math.PI), 55);
  }
}
