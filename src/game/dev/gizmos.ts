import {
  AccentLight,
  type App,
  drawOccluderGizmos,
  Gizmos,
  GlobalTransform,
  Input,
  PostUpdate,
  RenderSet,
  Viewport,
  type World,
} from "../../../mod.ts";
import { COLUMNS, ROWS } from "../../raid/mod.ts";
import { ARENA_HEIGHT, ARENA_WIDTH, Arenas, TILE } from "../world/arenas/mod.ts";

/** F2 draws the tile grid, the tile under the pointer, shadow casters and the reach of lamps. */
export function arenaGizmosPlugin(app: App): void {
  let shown = false;
  addEventListener("keydown", ({ code }) => {
    if (code === "F2") shown = !shown;
  });
  app.addSystems(PostUpdate, [drawGrid, drawLamps, drawOccluderGizmos, labelPointedTile], {
    inSet: RenderSet.Extract,
    runIf: () => shown,
  });
}

function drawGrid(world: World): void {
  const { focused } = world.resource(Arenas);
  if (!focused) return;
  const area = { x: focused.x, y: focused.y, width: ARENA_WIDTH, height: ARENA_HEIGHT };
  world.resource(Gizmos).grid(area, TILE, { alpha: 0.13, width: 1 });
}

function drawLamps(world: World): void {
  const gizmos = world.resource(Gizmos),
    style = { color: [1, 0.85, 0.54], alpha: 0.5, width: 1 } as const;
  world.query(AccentLight, GlobalTransform).each(({ range, intensity }, place) => {
    if (!place.visible || intensity === 0) return;
    gizmos.circle(place, 2, style);
    gizmos.circle(place, range, style);
  });
}

/** Names the tile as a level file would. */
function labelPointedTile(world: World): void {
  const { focused } = world.resource(Arenas), { pointer } = world.resource(Input);
  if (!focused) return;
  const at = world.resource(Viewport).windowToWorld(pointer);
  const column = Math.floor((at.x - focused.x) / TILE), row = Math.floor((at.y - focused.y) / TILE);
  if (column < 0 || column >= COLUMNS || row < 0 || row >= ROWS) return;
  const x = focused.x + column * TILE, y = focused.y + row * TILE, gizmos = world.resource(Gizmos);
  gizmos.rect({ x, y, width: TILE, height: TILE });
  gizmos.label({ x: x + TILE * 1.25, y }, `[${column}, ${row}]`);
}
