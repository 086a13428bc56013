import {
  type App,
  AssetModified,
  AssetServer,
  loaded,
  Quality,
  Update,
  Viewport,
} from "../../../mod.ts";
import type { World } from "../../../mod.ts";
import { TICKS_PER_SECOND } from "../../raid/mod.ts";
import {
  type Arena,
  ARENA_HEIGHT,
  ARENA_WIDTH,
  Arenas,
  GameSet,
  SPEEDS,
  View,
} from "../arenas/mod.ts";
import { Settings } from "../settings/settings.ts";
import { drawBoss } from "./cast/boss.ts";
import { Chronicle } from "./cast/chronicle.ts";
import { drawHeroes } from "./cast/heroes.ts";
import { drawLandings } from "./cast/landings.ts";
import { drawMachinery } from "./cast/machinery.ts";
import { drawMoments } from "./cast/moments.ts";
import { Scene } from "./cast/scene.ts";
import { figuresLoader } from "./figures.ts";
import { drawPieces } from "./pieces/draw_pieces.ts";
import { drawPointers } from "./pieces/pointers.ts";
import { Stage } from "./stage.ts";
import { themeLoader } from "./theme.ts";

/** Shows the arenas: a set built once from level and theme, and a cast drawn afresh each frame. */
export function sceneryPlugin(app: App): void {
  const assets = app.world.resource(AssetServer);
  assets.addLoader(themeLoader);
  assets.addLoader(figuresLoader);
  app.initResource(Scenery);
  app.addSystems(Update, [strikeStaleStages, drawArenas], { chain: true, inSet: GameSet.Mirror });
}

class Scenery {
  readonly scenes = new Map<Arena, Scene>();
  readonly chronicles = new WeakMap<Arena, Chronicle>();
}

/** The camera moves after this runs, so an arena is drawn a little before it comes into view. */
const VIEW_MARGIN = 30;
/** Below this many screen pixels a unit, small things are left out. */
const DETAIL_ZOOM = 0.45;
/** Faster than this, idle motion and small effects would only flicker. */
const HURRIED_SPEED = 2;

function strikeStaleStages(world: World): void {
  const { scenes } = world.resource(Scenery), { list } = world.resource(Arenas);
  // A picture that reloads may have a new size, and sizes are built into the set.
  const reloaded = world.read(AssetModified).length > 0;
  scenes.forEach(({ stage }, arena) => {
    const current = stage.level === arena.encounter.level && stage.theme === arena.theme?.value;
    if (current && !reloaded && list.includes(arena)) return;
    world.despawn(stage.root);
    scenes.delete(arena);
  });
}

function drawArenas(world: World): void {
  const { list, focused } = world.resource(Arenas), viewport = world.resource(Viewport);
  const { scenes } = world.resource(Scenery), { reducedMotion } = world.resource(Settings);
  const isUnlit = world.tryResource(Quality)?.level === "emergency";
  for (const arena of list) {
    const left = arena.x - VIEW_MARGIN, right = arena.x + ARENA_WIDTH + VIEW_MARGIN;
    const top = arena.y - VIEW_MARGIN, bottom = arena.y + ARENA_HEIGHT + VIEW_MARGIN;
    const seen = arena === focused || (!!focused && viewport.sees(left, top, right, bottom));
    const scene = scenes.get(arena) ?? (seen ? openScene(world, arena) : undefined);
    if (!scene) continue;
    const { stage } = scene;
    stage.visibility.visible = seen;
    if (!seen) continue;
    stage.zone.time = arena.time / TICKS_PER_SECOND;
    stage.zone.speed = arena.rewinding || arena.scrubbing ? Math.max(...SPEEDS) : arena.speed;
    stage.zone.focused = arena === focused;
    const hurried = stage.zone.speed > HURRIED_SPEED,
      near = viewport.zoom * viewport.pixelRatio >= DETAIL_ZOOM;
    scene.beginFrame(reducedMotion || hurried, near && !hurried, isUnlit && near, viewport.zoom);
    drawMachinery(scene);
    drawPieces(scene);
    scene.guide.draw(scene);
    drawBoss(scene);
    drawHeroes(scene);
    drawLandings(scene);
    drawMoments(scene);
    if (arena === focused) drawPointers(scene, viewport, world.resource(View));
  }
}

function openScene(world: World, arena: Arena): Scene | undefined {
  if (!arena.theme) return;
  const { scenes, chronicles } = world.resource(Scenery);
  const chronicle = chronicles.get(arena) ?? new Chronicle(arena);
  const scene = new Scene(world, arena, new Stage(world, arena, loaded(arena.theme)), chronicle);
  chronicles.set(arena, chronicle);
  scenes.set(arena, scene);
  return scene;
}
