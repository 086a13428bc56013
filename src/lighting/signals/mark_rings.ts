import { mix } from "../curves.ts";
import { colorOf } from "../telegraphs/palette.ts";
import type { Showing } from "../telegraphs/showing.ts";
import type { Telegraph } from "../telegraphs/telegraph.ts";
import { Glyph, Ring, type Signals } from "./signals.ts";

/** A strike's reticle closes from the first radius to the second. */
const RETICLE = { from: 36, to: 22, least: 13 }, BADGE = { radius: 6, least: 4 };
/** CSS pixels between a ring and its badge, which hangs below it or as near there as is clear. */
const BADGE_GAP = 7;
const BADGE_PLACES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6]
  .flatMap((hour) => [Math.sin(hour * Math.PI / 6), Math.cos(hour * Math.PI / 6)]);

/** Placed before the patterns, which keep clear of them, and drawn after, in case they cannot. */
const badges: { x: number; y: number; telegraph: Telegraph }[] = [];

/** What covers no tiles, or cannot be dodged, is a ring that fills, with its pattern as a badge. */
export function markRing(signals: Signals, { telegraph, moment, stage, x, y }: Showing): void {
  const { shape } = telegraph, color = colorOf(telegraph), landed = moment.phase === "execution";
  const alpha = landed ? 1 - moment.progress : 1;
  const swell = landed ? 1 + 0.5 * moment.progress * stage.motion : 1;
  let radius = signals.atLeast(mix(RETICLE.from, RETICLE.to, moment.filled), RETICLE.least);
  if (shape.kind === "circle") x += shape.x, y += shape.y, radius = shape.radius;
  const ring = shape.kind === "circle" ? Ring.burst : Ring.reticle;
  signals.ring(x, y, radius * swell, color, ring, moment.filled, alpha);
  if (landed) return;

  const badge = signals.atLeast(BADGE.radius, BADGE.least), reach = signals.reachOf(badge);
  const orbit = radius + signals.atLeast(BADGE_GAP, BADGE_GAP) + reach;
  const at = signals.clearance.choose(x, y, reach, BADGE_PLACES, orbit);
  x += BADGE_PLACES[at] * orbit;
  y += BADGE_PLACES[at + 1] * orbit;
  badges.push({ x, y, telegraph });
  signals.clearance.claim(x, y, reach);
}

export function markBadges(signals: Signals): void {
  const radius = signals.atLeast(BADGE.radius, BADGE.least);
  for (const { x, y, telegraph } of badges) {
    signals.glyph(x, y, radius, colorOf(telegraph), Glyph[telegraph.damage]);
  }
  badges.length = 0;
}
