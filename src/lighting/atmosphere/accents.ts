import type { World } from "../../engine/ecs/mod.ts";
import { GlobalTransform, RenderQueue } from "../../engine/render/mod.ts";
import { type Cue, Rank } from "../director/cue.ts";
import { Director } from "../director/director.ts";
import { Quality } from "../quality/quality.ts";
import { LightingSettings } from "../settings.ts";
import { AccentLight, type LightAnimation } from "./accent_light.ts";
import { Stages, type ZoneState } from "./stages.ts";

/** Within the strategic rank: objectives, then heroes (from 1 to 2), then passing effects. */
const STRATEGIC_ORDER = { navigation: 0, information: 3 };

/** How far each animation dims a light below its set intensity, as a share of its `amount`. */
const DIPS: Partial<Record<LightAnimation, number>> = {
  none: 0,
  flicker: 1,
  pulse: 1,
  glitter: 0.55,
};

export function lightAccents(world: World): void {
  const director = world.resource(Director), stages = world.resource(Stages);
  const { plain } = world.resource(LightingSettings), { policy } = world.resource(Quality);
  const queue = world.resource(RenderQueue);
  world.query(AccentLight, GlobalTransform).each((light, place) => {
    if (!place.visible || light.intensity <= 0) return;
    const cue = director.cueOf(light), stage = stages.at(place.x, place.y), { layer } = light;
    const isAtmosphere = layer === "atmosphere", strategic = !isAtmosphere && stage.zone.focused;
    const baked = light.baked && isAtmosphere && queue.bakedLightsAt(place.x, place.y);
    const share = !baked ? 0 : policy.animatesBaked && stage.granted > 0 ? steadyShare(light) : 1;
    describe(cue, light, place);
    if (baked) cue.emit(baked, share);
    if (share === 1 || (policy.essentialsOnly && !strategic && !plain)) return;

    cue.intensity = light.intensity;
    animate(cue, light, stage);
    cue.intensity = (cue.intensity - share * light.intensity) * stage.gain;
    if (isAtmosphere && !plain) {
      cue.intensity *= stage.granted * (baked ? stage.lampShare : stage.calm);
    }
    cue.rank = strategic ? Rank.Strategic : Rank.Atmosphere;
    // Scenery is ordered by its zone, then by reach: a wide light is missed more than a small one.
    cue.order = strategic ? STRATEGIC_ORDER[layer] : stage.remoteness + 1 / (1 + light.range);
    if (layer === "information" && !strategic) cue.order += 2 * stages.all.length;
    director.ask(cue, layer);
  });
}

/**
 * The share of a light that stays constant under its animation, and so can be baked. It is 0 for a
 * light that moves.
 */
function steadyShare({ animation, amount }: AccentLight): number {
  const dip = DIPS[animation];
  return dip === undefined ? 0 : Math.max(0, 1 - dip * amount);
}

function describe(cue: Cue, light: AccentLight, { x, y, xx, xy }: GlobalTransform): void {
  cue.shape = light.shape;
  cue.x = x;
  cue.y = y;
  cue.angle = light.shape === "point" ? 0 : Math.atan2(xy, xx);
  cue.setColor(light.color);
  cue.intensity = light.intensity;
  cue.range = light.range;
  cue.height = light.height;
  cue.shadows = light.shadows;
  cue.innerAngle = light.innerAngle;
  cue.outerAngle = light.outerAngle;
  cue.extent = light.shape === "line" ? light.length / 2 : 0;
}

function animate(
  cue: Cue,
  { animation, rate, amount, phase }: AccentLight,
  stage: ZoneState,
): void {
  const { time, speed } = stage.zone, depth = amount * stage.motion;
  // Sped up, a moving light keeps to real time, or its beam would strobe across the floor.
  const seconds = stage.motion === 0 ? 0 : time / Math.max(1, speed);
  const turn = 2 * Math.PI * (seconds * rate + phase);
  switch (animation) {
    case "flicker":
      cue.intensity *= 1 + depth * (Math.sin(turn) + Math.sin(turn * 1.73 + 1) * 0.6) / 1.6;
      break;
    case "pulse":
      cue.intensity *= 1 + depth * Math.sin(turn);
      break;
    case "glitter":
      cue.intensity *= 1 + depth * (2 * Math.sin(turn / 2) ** 8 - 0.55);
      break;
    case "sweep":
      cue.angle += amount * Math.sin(turn);
      break;
    case "spin":
      cue.angle += turn;
      break;
    case "orbit":
      cue.x += amount * Math.cos(turn);
      cue.y += amount * Math.sin(turn);
      break;
    case "drift":
      cue.x += amount * Math.sin(turn);
      cue.y += amount * 0.6 * Math.sin(turn * 0.63 + 2);
  }
}
