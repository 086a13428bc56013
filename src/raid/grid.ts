/** Tiles across an arena. */
export const COLUMNS = 66;
/** Tiles down an arena. */
export const ROWS = 31;
/** Tiles in an arena. */
export const TILE_COUNT: number = COLUMNS * ROWS;

/** A column and a row, counted from 0 at the top left. */
export type TilePosition = readonly [x: number, y: number];
/** The top-left tile and the size of a block of tiles. */
export type TileRect = readonly [x: number, y: number, width: number, height: number];

/** Some of an arena's tiles, in a form to test and a form to walk. */
export interface TileSet {
  /** 1 at the {@linkcode tileIndex} of each member. */
  readonly mask: Uint8Array;
  /** The members' indices, ascending. */
  readonly indices: Uint16Array;
}

/**
 * Where a tile is in a mask: row by row.
 *
 * @param x A tile's column.
 * @param y A tile's row.
 */
export function tileIndex(x: number, y: number): number {
  return y * COLUMNS + x;
}

/**
 * The column of a {@linkcode tileIndex}.
 *
 * @param tile A tile's index, from `tileIndex`.
 */
export function columnOf(tile: number): number {
  return tile % COLUMNS;
}

/**
 * The row of a {@linkcode tileIndex}.
 *
 * @param tile A tile's index, from `tileIndex`.
 */
export function rowOf(tile: number): number {
  return Math.floor(tile / COLUMNS);
}

export function inArena(x: number, y: number): boolean {
  return x >= 0 && x < COLUMNS && y >= 0 && y < ROWS;
}

export function inRect([left, top, width, height]: TileRect, x: number, y: number): boolean {
  return x >= left && x < left + width && y >= top && y < top + height;
}

export function fillRect(mask: Uint8Array, [left, top, width, height]: TileRect): void {
  for (let y = top; y < top + height; y++) {
    mask.fill(1, tileIndex(left, y), tileIndex(left + width, y));
  }
}

/**
 * Whether an offset is within `radius` and a half, which rounds circles off without spikes.
 *
 * @param dx The offset in columns.
 * @param dy The offset in rows.
 * @param radius The radius in tiles.
 */
export function within(dx: number, dy: number, radius: number): boolean {
  return dx * dx + dy * dy <= radius * radius + radius;
}

export function tilesWhere(includes: (x: number, y: number) => boolean): TileSet {
  const mask = new Uint8Array(TILE_COUNT);
  const indices: number[] = [];
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLUMNS; x++) {
      if (!includes(x, y)) continue;
      mask[tileIndex(x, y)] = 1;
      indices.push(tileIndex(x, y));
    }
  }
  return { mask, indices: Uint16Array.from(indices) };
}

export const NO_TILES: TileSet = tilesWhere(() => false);

/**
 * Whether a map character blocks feet and light: a wall or a capital letter.
 *
 * @param character One character of a level's map.
 */
export function isSolid(character: string): boolean {
  return character === "#" || (character >= "A" && character <= "Z");
}
