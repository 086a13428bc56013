import type { World } from "../../engine/ecs/mod.ts";
import { GlobalTransform } from "../../engine/render/mod.ts";
import { mix } from "../curves.ts";
import { HeroLight } from "../heroes/hero_light.ts";
import type { Footprint } from "../telegraphs/footprint.ts";
import { colorOf } from "../telegraphs/palette.ts";
import { type Showing, ShowingTelegraphs } from "../telegraphs/showing.ts";
import type { MarkedTiles } from "../telegraphs/telegraph.ts";
import { Glyph, Ring, Signals, type ZoneStyle } from "./signals.ts";

/** As shares of a tile. On a tile with a hero, the glyph moves aside to its upper right. */
const GLYPH_RADIUS = 0.2, GLYPH_ASIDE = 0.26;
/** Smaller tiles, in CSS pixels, have no room for a pattern and keep only fill and outline. */
const SMALLEST_PATTERNED_TILE = 11;
const EDGE_PIXELS = { buildUp: 1.5, warning: 1.5, danger: 2.5, execution: 0 };
/** A strike's reticle closes from the first radius to the second. */
const RETICLE = { from: 34, to: 18, least: 11 }, BADGE = { radius: 6, least: 3.5 };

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
const heroPlaces: GlobalTransform[] = [];
const occupied = new Set<number>();

export function markTelegraphs(world: World): void {
  const signals = world.resource(Signals);
  let heroes = 0;
  world.query(GlobalTransform).with(HeroLight).each((place) => {
    if (place.visible) heroPlaces[heroes++] = place;
  });
  heroPlaces.length = heroes;
  for (const showing of world.resource(ShowingTelegraphs).list) {
    const { footprint, telegraph: { tiles } } = showing;
    if (footprint && tiles) markTiles(signals, showing, footprint, tiles);
    else markWithRing(signals, showing);
  }
}

function markTiles(
  signals: Signals,
  showing: Showing,
  footprint: Footprint,
  grid: MarkedTiles,
): void {
  const { telegraph, moment, x, y } = showing, { tiles } = footprint, { tileSize } = grid;
  styleZone(showing, tileSize);
  for (let at = 0; at < tiles.length; at += 4) {
    signals.zone(x + tiles[at + 1], y + tiles[at + 2], tileSize, tiles[at + 3], style);
  }
  if (moment.phase === "execution") return;
  if (telegraph.intent === "stand") return markPlaces(signals, showing, footprint);
  if (tileSize * signals.viewport.zoom < SMALLEST_PATTERNED_TILE) return;

  findOccupied(showing, grid);
  const glyph = Glyph[telegraph.damage], radius = tileSize * GLYPH_RADIUS;
  for (let at = 0; at < tiles.length; at += 4) {
    const aside = occupied.has(tiles[at]) ? tileSize * GLYPH_ASIDE : 0;
    signals.glyph(x + tiles[at + 1] + aside, y + tiles[at + 2] - aside, radius, style.color, glyph);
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
  style.dashed = telegraph.intent === "stand";
}

function findOccupied({ x, y }: Showing, { columns, tileSize }: MarkedTiles): void {
  occupied.clear();
  for (const hero of heroPlaces) {
    const column = Math.floor((hero.x - x) / tileSize), row = Math.floor((hero.y - y) / tileSize);
    if (column >= 0 && column < columns) occupied.add(row * columns + column);
  }
}

/** A place to stand shows one socket for each hero it needs, and fills them as they arrive. */
function markPlaces(signals: Signals, { telegraph, x, y }: Showing, footprint: Footprint): void {
  const { needed, present } = telegraph, radius = signals.atLeast(BADGE.radius, BADGE.least);
  const spread = needed === 1 ? 0 : Math.max(footprint.reach * 0.5, needed * radius * 0.42);
  for (let place = 0; place < needed; place++) {
    const angle = 2 * Math.PI * place / needed;
    signals.glyph(
      x + footprint.x + spread * Math.sin(angle),
      y + footprint.y - spread * Math.cos(angle),
      radius,
      style.color,
      place < present ? Glyph.dot : Glyph.stand,
    );
  }
}

/** What covers no tiles, or cannot be dodged, is a ring that fills, with its pattern as a badge. */
function markWithRing(signals: Signals, { telegraph, moment, stage, x, y }: Showing): void {
  const { shape } = telegraph, color = colorOf(telegraph), landed = moment.phase === "execution";
  const alpha = landed ? 1 - moment.progress : 1;
  const swell = landed ? 1 + 0.5 * moment.progress * stage.motion : 1;
  let radius = signals.atLeast(mix(RETICLE.from, RETICLE.to, moment.filled), RETICLE.least);
  if (shape.kind === "circle") x += shape.x, y += shape.y, radius = shape.radius;
  const ring = shape.kind === "circle" ? Ring.burst : Ring.reticle;
  signals.ring(x, y, radius * swell, color, ring, moment.filled, alpha);
  if (landed) return;
  const badge = signals.atLeast(BADGE.radius, BADGE.least);
  signals.glyph(x, y + radius + badge * 1.4, badge, color, Glyph[telegraph.damage]);
}
