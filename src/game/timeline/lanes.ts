import { type Child, el, listen, type World } from "../../../mod.ts";
import {
  type Cast,
  CYCLE_TICKS,
  formatTick,
  isStale,
  type Mark,
  type Take,
  TICKS_PER_SECOND,
} from "../../raid/mod.ts";
import type { Arena } from "../arenas/mod.ts";
import { lanesOf } from "../session/heroes.ts";
import { focusedArena, Session } from "../session/session.ts";
import { icon } from "../ui/icons.ts";
import type { Live } from "../ui/live.ts";
import { classOf, portrait } from "../ui/portraits.ts";
import { describeMark, jumpTo } from "./outcome.ts";

/** With more lanes than this, the closed timeline has no room for their names. */
const MAX_NAMED_LANES = 4;
/** The live lane grows in steps of this many ticks. */
const GROWTH_TICKS = 6;

const ADVICE: Record<Cast["kind"], string> = {
  area: "dodge it",
  strike: "hits one hero: the tank's job",
  pulse: "hits everyone: heal through it",
  stand: "heroes must stand in it",
};

/** The boss's attacks, and under them a lane for each take with its hits and deaths. */
export function lanes(live: Live): HTMLElement {
  const { world } = live, arena = () => focusedArena(world);
  return live.region(el("div.lanes"), [() => arena().outcome, () => arena().recording], (live) => {
    const draft = arena().recording?.hero.take;
    const takes = lanesOf(arena()).filter((take) => take.hero.id !== draft?.hero.id);
    const isDense = takes.length + Number(Boolean(draft)) > MAX_NAMED_LANES;
    return [
      bossLane(arena()),
      el(
        "div.take-lanes",
        { class: isDense ? "dense" : undefined },
        takes.map((take) => ghostLane(live, arena(), take)),
        draft && liveLane(live, arena(), draft),
      ),
    ];
  });
}

function bossLane({ encounter, outcome: { killTick } }: Arena): HTMLElement {
  const marks = encounter.casts.map((cast) => {
    const title = `${formatTick(cast.hitTick)} ${cast.name} (${cast.type}): ${ADVICE[cast.kind]}`;
    return place(el("i", { class: `cast ${cast.kind} ${cast.type}`, title }), cast.hitTick);
  });
  const mends = encounter.mendTicks.map((tick) =>
    place(el("i.mend", { title: "The boss mends" }), tick)
  );
  const parTick = encounter.rules.par.seconds * TICKS_PER_SECOND;
  const par = place(el("i.par", { title: `Par: ${formatTick(parTick)}` }), parTick);
  const afterKill = killTick !== undefined && place(el("i.after-kill"), killTick, CYCLE_TICKS);
  return el(
    "div.lane.boss-lane",
    el("span.lane-name", "Boss"),
    el("div.track", mends, par, marks, afterKill),
  );
}

function ghostLane(live: Live, arena: Arena, take: Take): HTMLElement {
  const marks = arena.outcome.marks.filter((mark) => mark.hero.id === take.hero.id);
  const wisps = marks.map((death, i) => {
    const until = marks.slice(i).find(({ kind }) => kind === "revive")?.tick ?? take.end;
    return death.kind === "death" && place(el("i.wisp"), death.tick, until);
  });
  const stale = isStale(take, arena.encounter);
  const title = stale ? "The level has changed since this take was recorded" : undefined;
  const element = lane(
    live,
    take,
    stale,
    place(el("i.life", { title }), 0, take.end),
    wisps,
    marks.map(markOf),
  );
  element.classList.toggle("silenced", take.muted);
  element.classList.toggle("stale", stale);
  return element;
}

function liveLane(live: Live, arena: Arena, take: Take): HTMLElement {
  const life = el("i.life.live");
  live.on(
    () => Math.floor(arena.time / GROWTH_TICKS),
    (step) => place(life, 0, step * GROWTH_TICKS),
  );
  return lane(live, take, false, life);
}

function lane(live: Live, { hero }: Take, stale: boolean, ...track: Child[]): HTMLElement {
  const { world } = live, session = world.resource(Session);
  const select = (world: World) => {
    if (!focusedArena(world).recording) session.heroId = hero.id;
  };
  const name = [portrait(world, hero.classId), el("span", hero.name), stale && icon("warning")];
  const element = el(
    "div.lane",
    { "data-role": classOf(world, hero.classId)?.role },
    el("span.lane-name", name),
    el("div.track", track),
  );
  listen(element, "pointerdown", (_, world) => select(world));
  live.on(() => session.heroId === hero.id, (isSelected) => {
    element.classList.toggle("selected", isSelected);
    if (isSelected) reveal(element);
  });
  return element;
}

/** Unlike `scrollIntoView`, this never scrolls a page that the game is embedded in. */
function reveal(lane: HTMLElement): void {
  const list = lane.parentElement;
  if (!list) return;
  const lowest = lane.offsetTop + lane.offsetHeight - list.clientHeight;
  list.scrollTop = Math.max(lowest, Math.min(list.scrollTop, lane.offsetTop));
}

function markOf(mark: Mark): HTMLElement {
  const element = place(
    el("i", { class: mark.kind === "death" ? "fall" : mark.kind, title: describeMark(mark) }),
    mark.tick,
  );
  // Only an area attack can be dodged, so only its hits are the take's own fault.
  element.classList.toggle("unavoidable", mark.kind === "hit" && mark.cause?.kind !== "area");
  return mark.kind === "death"
    ? listen(element, "click", (_, world) => jumpTo(world, mark))
    : element;
}

function place(element: HTMLElement, tick: number, until?: number): HTMLElement {
  element.style.left = `${100 * tick / CYCLE_TICKS}%`;
  if (until !== undefined) element.style.width = `${100 * (until - tick) / CYCLE_TICKS}%`;
  return element;
}
