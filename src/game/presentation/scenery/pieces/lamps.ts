import { isInPlay, isPiece, type PieceState } from "../../../../raid/mod.ts";
import { Depth } from "../depth.ts";
import { drawLook, glowing, lit, pointOf, WARM } from "../drawing.ts";
import { fade } from "../fade.ts";
import type { Scene } from "../scene.ts";
import { drawCone, drawInvitation, radiusOf } from "./stations.ts";

/** Draws a piece that a hero's lantern turns on. It is faint until then. */
export function drawLantern(scene: Scene, status: PieceState, shown: number): void {
  const { piece } = status, at = pointOf(scene, piece), on = lit(scene, status);
  if (piece.at === "boss") return;
  const isReady = isInPlay(piece, scene.arena.time), glimmer = isReady ? 1 : 0.4;
  drawLook(scene, piece, at, shown, 1.2 * glimmer + 3 * on);
  drawInvitation(scene, status, at, shown * (scene.entities.level.dark ? 0.55 + 0.45 * on : 1));
  scene.entities.lamp(at.x, at.y, WARM, 280 * on * shown, 110, true);
}

/** From 0 to 1: how fully the boss is disguised because no lantern is on it. */
export function disguise(scene: Scene): number {
  const { pieces, boss } = scene.arena.state;
  const status = pieces.find(({ piece }) => piece.kind === "lantern" && piece.look === "disguise");
  return status && boss.health > 0 && isInPlay(status.piece, scene.arena.time)
    ? 1 - lit(scene, status, 14)
    : 0;
}

/** A pool of light, with a shaft from the piece that it needs. */
export function drawLamp(scene: Scene, status: PieceState, shown: number): void {
  const { piece } = status,
    at = pointOf(scene, piece),
    on = lit(scene, status) * shown,
    radius = radiusOf(piece);
  const follows = isPiece(piece.at) ? scene.arena.state.pieces[piece.at.index] : undefined;
  const strength = on *
    (follows && follows.endedAt >= 0 ? fade(scene.secondsSince(follows.endedAt), 0.8) : 1);
  if (strength === 0) return;
  const source = piece.needs.at(0)?.[0];
  if (source) {
    const from = pointOf(scene, source);
    drawCone(scene, { x: from.x, y: from.y - 16 }, at, radius * 0.8, 0.6 * strength);
  }
  if (scene.figures.pieces.has(piece.look)) drawLook(scene, piece, at, strength, 3);
  else {glowing(scene, scene.figures.images.halo, at, {
      z: Depth.Rings,
      color: WARM,
      alpha: 0.3 * strength,
      scale: radius / 4.5,
    });}
  scene.entities.lamp(at.x, at.y, WARM, 420 * strength, radius * 1.5);
}
