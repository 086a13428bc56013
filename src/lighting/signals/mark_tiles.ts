import { mix } from "../curves.ts";
import type { Footprint } from "../telegraphs/footprint.ts";
import { colorOf } from "../telegraphs/palette.ts";
import type { Showing } from "../telegraphs/showing.ts";
import { SMALLEST_PATTERNED_TILE } from "./mark_patterns.ts";
import { Glyph, type Signals, type ZoneStyle } from "./signals.ts";

const EDGE_PIXELS = { buildUp: 1.5, warning: 1.5, danger: 2.5, execution: 0 };
const SOCKET = { radius: 6, least: 3.5 };

const style: ZoneStyle = {
  color: [0, 0, 0],
  frontX: undefined,
  frontY: undefined,
  frontRadius: 0,
  emptyAlpha: 0,
  filledAlpha: 0,
  edgePixels: 0,
  dashed: false,
};

/** Fills and outlines a telegraph's tiles. */
export function markTiles(signals: Signals, showing: Showing): void {
  const { telegraph, moment, footprint, x, y } = showing;
  if (!footprint || !telegraph.tiles) return;
  const { tileSize } = telegraph.tiles;
  styleZone(showing, tileSize);
  // From afar, dashes and a ring of sockets would bury the outline. One socket says it instead.
  const roomy = tileSize * signals.viewport.zoom >= SMALLEST_PATTERNED_TILE;
  style.dashed = roomy && telegraph.intent === "stand";
  signals.fill(x, y, footprint, tileSize, style);
  signals.outline(x, y, footprint, tileSize, style);
  if (telegraph.intent === "stand" && moment.phase !== "execution") {
    markPlaces(signals, showing, footprint, roomy ? telegraph.needed : 1);
  }
}

/** A warning is outlined and patterned over a thin fill; a hit is a bare, solid, fading sheet. */
function styleZone({ telegraph, moment, stage, restraint, x, y }: Showing, tileSize: number): void {
  const { shape } = telegraph, landed = moment.phase === "execution";
  const spreads = shape.kind === "circle" || shape.kind === "line";
  const reach = shape.kind === "circle"
    ? shape.radius
    : shape.kind === "line"
    ? Math.hypot(shape.toX - shape.x, shape.toY - shape.y)
    : tileSize / 2;
  const flash = mix(0.25, 0.75, stage.motion * restraint) * (1 - moment.progress) ** 2;
  style.color = colorOf(telegraph);
  style.frontX = spreads ? x + shape.x : undefined;
  style.frontY = spreads ? y + shape.y : undefined;
  style.frontRadius = landed ? -tileSize : moment.filled * reach;
  style.emptyAlpha = landed ? flash : 0.1;
  style.filledAlpha = mix(0.18, 0.3, restraint);
  style.edgePixels = EDGE_PIXELS[moment.phase];
}

/** A place to stand shows one socket for each hero it needs, and fills them as they arrive. */
function markPlaces(
  signals: Signals,
  { telegraph, x, y }: Showing,
  footprint: Footprint,
  sockets: number,
): void {
  const filled = Math.floor(sockets * telegraph.present / telegraph.needed);
  const radius = signals.atLeast(SOCKET.radius, SOCKET.least);
  const spread = sockets === 1 ? 0 : Math.max(footprint.reach * 0.5, sockets * radius * 0.42);
  for (let place = 0; place < sockets; place++) {
    const angle = 2 * Math.PI * place / sockets;
    const atX = x + footprint.x + spread * Math.sin(angle);
    const atY = y + footprint.y - spread * Math.cos(angle);
    signals.glyph(atX, atY, radius, style.color, place < filled ? Glyph.dot : Glyph.stand);
    signals.clearance.claim(atX, atY, signals.reachOf(radius));
  }
}
