import type { PieceKind, PieceState } from "../../../../raid/mod.ts";
import { presence } from "../drawing.ts";
import type { Scene } from "../scene.ts";
import { drawBeam } from "./beams.ts";
import { drawBrazier, drawCarriedFlames, drawFlameSource } from "./flames.ts";
import { drawLamp, drawLantern } from "./lamps.ts";
import { drawLink } from "./links.ts";
import { drawShade } from "./shades.ts";
import { drawStation } from "./stations.ts";
import { drawWards } from "./wards.ts";

type Painter = (scene: Scene, status: PieceState, shown: number) => void;

const PAINTERS: Record<Exclude<PieceKind, "ward">, Painter> = {
  station: drawStation,
  mirror: drawStation,
  beam: drawBeam,
  flame: drawFlameSource,
  brazier: drawBrazier,
  lantern: drawLantern,
  lamp: drawLamp,
  link: drawLink,
  shade: drawShade,
};

/** Draws every piece that is in play, about to be, or still on. */
export function drawPieces(scene: Scene): void {
  for (const status of scene.arena.state.pieces) {
    const { kind } = status.piece, shown = presence(scene, status);
    if (kind !== "ward" && (shown > 0 || status.endedAt >= 0)) PAINTERS[kind](scene, status, shown);
  }
  drawCarriedFlames(scene);
  drawWards(scene);
}
