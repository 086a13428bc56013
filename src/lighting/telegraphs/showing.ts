import type { World } from "../../engine/ecs/mod.ts";
import { GlobalTransform } from "../../engine/render/mod.ts";
import { Stages, type ZoneState } from "../atmosphere/stages.ts";
import { type Footprint, footprintOf } from "./footprint.ts";
import { Moment } from "./moment.ts";
import { Telegraph } from "./telegraph.ts";

/** A telegraph that is showing, with what both its light and its signals need to know. */
export interface Showing {
  telegraph: Telegraph;
  x: number;
  y: number;
  stage: ZoneState;
  footprint: Footprint | undefined;
  readonly moment: Moment;
  /** Scales its light and its flash: the more ground it covers, the less it may brighten. */
  restraint: number;
  /** Until it lands; negative afterwards. */
  secondsLeft: number;
  /** Whether no attack on the ground of its zone lands sooner. */
  isNext: boolean;
}

/** Square world units up to which a telegraph is at full brightness: about forty tiles. */
const SMALL_AREA = 15_000;

/** Attacks that land within this time of each other count as simultaneous. */
const TOGETHER_SECONDS = 0.05;

/** This frame's telegraphs, the one that lands soonest last, so that it is drawn on top. */
export class ShowingTelegraphs {
  readonly list: Showing[] = [];
}

export function findShowingTelegraphs(world: World): void {
  const { list } = world.resource(ShowingTelegraphs), stages = world.resource(Stages);
  let count = 0;
  world.query(Telegraph, GlobalTransform).each((telegraph, { x, y, visible }) => {
    const footprint = telegraph.tiles && footprintOf(telegraph.tiles);
    if (!visible || footprint?.area === 0) return;
    const stage = stages.at(x + (footprint?.x ?? 0), y + (footprint?.y ?? 0));
    const showing = list[count] ??= {
      telegraph,
      x,
      y,
      stage,
      footprint,
      moment: new Moment(),
      restraint: 1,
      secondsLeft: 0,
      isNext: true,
    };
    if (!showing.moment.seek(telegraph.phases, stage.zone.time - telegraph.start)) return;
    showing.telegraph = telegraph;
    showing.x = x;
    showing.y = y;
    showing.stage = stage;
    showing.footprint = footprint;
    showing.restraint = Math.sqrt(SMALL_AREA / Math.max(SMALL_AREA, footprint?.area ?? 0));
    showing.secondsLeft = landing(showing) - stage.zone.time;
    stage.tension = Math.max(stage.tension, showing.moment.tension);
    count++;
  });
  list.length = count;
  list.sort((a, b) => layerOf(a) - layerOf(b) || landing(b) - landing(a) || a.x - b.x || a.y - b.y);
  for (const showing of list) {
    showing.isNext = !list.some((other) =>
      other.stage === showing.stage && threatens(other) &&
      other.secondsLeft < showing.secondsLeft - TOGETHER_SECONDS
    );
  }
}

/** Whether it is an attack on some tiles that has yet to land. */
export function threatens({ telegraph, footprint, moment }: Showing): boolean {
  return telegraph.intent === "avoid" && footprint !== undefined && moment.phase !== "execution";
}

/** Draw order: landed attacks first, then places to stand, then coming attacks. */
function layerOf({ moment, telegraph }: Showing): number {
  return moment.phase === "execution" ? 0 : telegraph.intent === "stand" ? 1 : 2;
}

function landing({ telegraph: { start, phases } }: Showing): number {
  return start + phases.buildUp + phases.warning + phases.danger;
}
