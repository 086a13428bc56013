import "./gizmos.css";
import {
  AccentLight,
  type App,
  GlobalTransform,
  Input,
  Occluder,
  PostUpdate,
  RenderSet,
  Viewport,
  type World,
} from "../../../mod.ts";
import { COLUMNS, ROWS } from "../../raid/mod.ts";
import { ARENA_HEIGHT, ARENA_WIDTH, Arenas, TILE } from "../arenas/mod.ts";

/** F2 draws the tile grid, the tile under the pointer, shadow casters and the reach of lamps. */
export function gizmosPlugin(app: App): void {
  const canvas = Object.assign(document.createElement("canvas"), { id: "dev-gizmos" });
  const pen = canvas.getContext("2d")!;
  addEventListener("keydown", ({ code }) => {
    if (code !== "F2") return;
    if (canvas.isConnected) canvas.remove();
    else document.body.append(canvas);
  });
  const drawGizmos = (world: World): void => draw(world, pen);
  app.addSystems(PostUpdate, drawGizmos, {
    after: RenderSet.Draw,
    runIf: () => canvas.isConnected,
  });
}

type Pen = CanvasRenderingContext2D;

function draw(world: World, pen: Pen): void {
  const { width, height, pixelRatio, zoom, left, top } = world.resource(Viewport);
  // Setting the size also clears the canvas.
  Object.assign(pen.canvas, { width: width * pixelRatio, height: height * pixelRatio });
  pen.scale(pixelRatio * zoom, pixelRatio * zoom);
  pen.translate(-left, -top);
  pen.lineWidth = 1 / zoom;
  const layers = [["#fff2", traceGrid], ["#ffd98a80", traceLamps], [
    "#4ff",
    traceOccluders,
  ]] as const;
  for (const [colour, trace] of layers) {
    pen.beginPath();
    trace(world, pen);
    pen.strokeStyle = colour;
    pen.stroke();
  }
  labelPointedTile(world, pen);
}

function traceGrid(world: World, pen: Pen): void {
  const { focused } = world.resource(Arenas);
  if (!focused) return;
  const { x, y } = focused;
  for (let i = 0; i < COLUMNS; i += 2) pen.rect(x + i * TILE, y, TILE, ARENA_HEIGHT);
  for (let i = 0; i < ROWS; i += 2) pen.rect(x, y + i * TILE, ARENA_WIDTH, TILE);
}

function traceLamps(world: World, pen: Pen): void {
  world.query(AccentLight, GlobalTransform).each(({ range, intensity }, { x, y, visible }) => {
    if (!visible || intensity === 0) return;
    pen.rect(x - 2, y - 2, 4, 4);
    pen.moveTo(x + range, y);
    pen.arc(x, y, range, 0, 2 * Math.PI);
  });
}

function traceOccluders(world: World, pen: Pen): void {
  world.query(Occluder, GlobalTransform).each(({ edges }, { x, y, xx, xy, yx, yy, visible }) => {
    if (!visible) return;
    pen.save();
    pen.transform(xx, xy, yx, yy, x, y);
    for (let i = 0; i < edges.length; i += 4) {
      pen.moveTo(edges[i], edges[i + 1]);
      pen.lineTo(edges[i + 2], edges[i + 3]);
    }
    pen.restore();
  });
}

/** Names the tile as a level file would. */
function labelPointedTile(world: World, pen: Pen): void {
  const { focused } = world.resource(Arenas), { pointer } = world.resource(Input);
  if (!focused) return;
  const viewport = world.resource(Viewport), at = viewport.toWorld(pointer.x, pointer.y);
  const column = Math.floor((at.x - focused.x) / TILE), row = Math.floor((at.y - focused.y) / TILE);
  if (column < 0 || column >= COLUMNS || row < 0 || row >= ROWS) return;
  const x = focused.x + column * TILE, y = focused.y + row * TILE;
  pen.strokeStyle = pen.fillStyle = "#fff";
  pen.strokeRect(x, y, TILE, TILE);
  pen.font = `bold ${14 / viewport.zoom}px monospace`;
  pen.fillText(`[${column}, ${row}]`, x + TILE * 1.25, y);
}
