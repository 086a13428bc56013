import {
  button,
  type Child,
  el,
  progressBar,
  setProgress,
  Viewport,
  type World,
} from "../../../mod.ts";
import { clearOf, COLUMNS } from "../../raid/mod.ts";
import { type Arena, ARENA_HEIGHT, ARENA_WIDTH, Arenas, TILE, View } from "../arenas/mod.ts";
import { openArcade } from "../screens/arcade.ts";
import { travel } from "../screens/journey.ts";
import { isOpen } from "../session/campaign.ts";
import { resumeRaid } from "../session/destinations.ts";
import { isTutorial } from "../session/heroes.ts";
import { enterArena } from "../session/navigation.ts";
import { focusedArena, Session } from "../session/session.ts";
import { icon } from "../ui/icons.ts";
import type { Live } from "../ui/live.ts";
import { countHeroes, TIER_NAMES } from "../ui/wording.ts";

/** The arcade cabinet's letter in the map of the tutorial's arena. */
const CABINET = "A";

/** In the overview, a frame round each arena that tells its state and leads into it. */
export function arenaLabels(live: Live): HTMLElement {
  const { world } = live, arenas = world.resource(Arenas), view = world.resource(View);
  const isOverview = () => view.mode === "overview";
  return live.region(el("div.signposts"), [isOverview, () => arenas.list], (live) => {
    return isOverview() &&
      arenas.list.toSorted((a, b) => a.slot - b.slot).map((arena) => arenaLabel(live, arena));
  });
}

function arenaLabel(live: Live, arena: Arena): HTMLElement {
  const { world } = live, { level, tier, rules } = arena.encounter;
  const bar = progressBar("Boss health");
  bar.ariaHidden = "true";
  live.on(() => arena.state.boss.health, (health) => setProgress(bar, health / rules.health));
  const underPar = clearOf(world.resource(Session).guild, arena.id, tier)?.underPar;
  const frame = button(
    [
      el(
        "span.arena-title",
        level.name,
        tier !== "normal" && el("small", TIER_NAMES[tier]),
        underPar && icon("star"),
      ),
      el("span.arena-state", arenaState(world, arena)),
      arena.takes.length > 0 && bar,
    ],
    (world) => enterArena(world, arena),
    { class: isOpen(world, arena) ? "arena-label" : "arena-label locked" },
  );
  live.flag(frame, "focused", () => focusedArena(world) === arena);
  return pin(live, frame, arena.x, arena.y, ARENA_WIDTH, ARENA_HEIGHT);
}

function arenaState(world: World, arena: Arena): Child {
  if (!isOpen(world, arena)) return [icon("lock"), "Locked"];
  if (arena.takes.length === 0) return "No raid yet";
  if (!world.resource(Session).isCampaign) return countHeroes(arena.takes.length);
  const { killTick, bossPercent, heroes } = arena.outcome, { income } = arena.encounter.rules;
  const size = el("span.wide-only", `${countHeroes(heroes)} ·`);
  if (killTick === undefined) return [size, el("span.bad", `${bossPercent}% left`)];
  return [size, el("span.good", "Won"), income > 0 && [icon("ember"), `+${income}`]];
}

/** A sign on the Guild House's arcade cabinet. */
export function cabinetButton(live: Live): HTMLElement {
  const { world } = live, view = world.resource(View);
  const level = () => {
    const arena = focusedArena(world);
    return isTutorial(arena) && !arena.recording && view.mode !== "overview" &&
      arena.encounter.level;
  };
  return live.region(el("div.signposts"), [level], (live) => {
    const shown = level(), arena = focusedArena(world);
    const cells = shown ? shown.map.join("") : "";
    if (!cells.includes(CABINET)) return undefined;
    const [x, y] = tileAt(cells.indexOf(CABINET)),
      [right, bottom] = tileAt(cells.lastIndexOf(CABINET));
    const play = (world: World) =>
      travel(world, (world) => openArcade(world, (world) => resumeRaid(world, arena)));
    const sign = button(el("span", icon("arcade"), "Arcade"), play, { class: "cabinet" });
    return pin(live, sign, arena.x + x, arena.y + y, right - x + TILE, bottom - y + TILE);
  });
}

function tileAt(cell: number): [number, number] {
  return [cell % COLUMNS * TILE, Math.floor(cell / COLUMNS) * TILE];
}

/** Keeps an element of the stage over a rectangle of the world. */
function pin(
  live: Live,
  element: HTMLElement,
  x: number,
  y: number,
  width: number,
  height: number,
): HTMLElement {
  const viewport = live.world.resource(Viewport), { insets } = live.world.resource(View);
  const follow = (side: "left" | "top" | "width" | "height", read: () => number) =>
    live.on(() => Math.round(read()), (pixels) => element.style[side] = `${pixels}px`);
  follow("left", () => (x - viewport.left) * viewport.zoom - insets.left);
  follow("top", () => (y - viewport.top) * viewport.zoom - insets.top);
  follow("width", () => width * viewport.zoom);
  follow("height", () => height * viewport.zoom);
  return element;
}
