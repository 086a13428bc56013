import { type Color, type Handle, loaded, type SpriteImage } from "../../../../../mod.ts";
import { type Tile, TileMap } from "../../../../../mod.ts";
import { COLUMNS, ROWS } from "../../../../raid/mod.ts";
import { TILE } from "../../../world/arenas/mod.ts";
import { EVERY_TILE } from "./shapes.ts";

/** The seamless picture that a cell shows a piece of. */
export interface Pattern {
  readonly image: Handle<SpriteImage>;
  readonly tint?: Color;
  readonly emission?: number;
  readonly gloss?: number;
  /** Which of its rows to show. By default it repeats down the arena. */
  readonly row?: number;
}

/** An arena-sized tile map in which pictures several tiles wide repeat without a seam. */
export function patternLayer(
  patternAt: (column: number, row: number) => Pattern | undefined,
): TileMap {
  const tiles: Tile[] = [], pieces = new Map<Pattern, number[]>();
  const cells = EVERY_TILE.map(([column, row]) => {
    const pattern = patternAt(column, row);
    if (!pattern) return -1;
    const { image, tint, emission, gloss } = pattern, picture = loaded(image);
    const across = Math.max(1, Math.round(picture.width / TILE));
    const down = Math.max(1, Math.round(picture.height / TILE));
    const width = picture.width / across, height = picture.height / down;
    const x = column % across, y = (pattern.row ?? row) % down;
    const known = pieces.get(pattern) ?? [];
    pieces.set(pattern, known);
    return known[y * across + x] ??= tiles.push({
      image,
      tint,
      emission,
      gloss,
      rect: { x: x * width, y: y * height, width, height },
    }) -
      1;
  });
  const map = new TileMap({ columns: COLUMNS, rows: ROWS, tileSize: TILE, tiles });
  EVERY_TILE.forEach(([column, row], index) => map.set(column, row, cells[index]));
  return map;
}
