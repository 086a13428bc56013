import { readLimited } from "../../assets/limits.ts";
import { quote } from "../../assets/text/names.ts";
import { TileGrid } from "../tile_grid.ts";
import type { Where } from "./file.ts";
import type { LayerData } from "./schema.ts";

const BYTES_A_CELL = 4;
const HIGHEST_GID = 0xffffffff;
/** Of all of a map's layers together. A few compressed bytes could otherwise ask for gigabytes. */
export const MOST_CELLS = 2 ** 24;

type Chunk = LayerData["chunks"][number];

/** The rectangles of cells that a tile layer is stored in. */
export function chunksOf(layer: LayerData, infinite: boolean): Chunk[] {
  const { chunks, width, height, data } = layer;
  if (chunks.length > 0 || (infinite && data.length === 0)) return chunks;
  return [{ x: 0, y: 0, width, height, data }];
}

/** Decodes the chunks of a tile layer, whatever their encoding. */
export async function readCells(
  layer: LayerData,
  chunks: Chunk[],
  where: Where,
): Promise<TileGrid> {
  const grid = new TileGrid(), { compression } = layer;
  const error = (cause: string): Error => where.error(`the layer "${layer.name}" ${cause}`);
  for (const { x, y, width, height, data } of chunks) {
    const count = width * height;
    const gids = typeof data === "string"
      ? await decode(data, compression, count).catch(() => undefined)
      : data;
    if (!gids) {
      throw error(`is damaged: it is not ${count} tiles in ${compression || "plain"} base64`);
    }
    if (gids.length !== count) {
      throw error(`has ${gids.length} tiles, where ${width}×${height} needs ${count}`);
    }
    gids.forEach((gid, at) => {
      if (typeof gid !== "number" || !Number.isInteger(gid) || gid < 0 || gid > HIGHEST_GID) {
        throw error(`has ${quote(gid)} where a tile's number should be`);
      }
      if (gid !== 0) grid.set(x + at % width, y + Math.floor(at / width), gid);
    });
  }
  return grid;
}

async function decode(
  base64: string,
  compression: string | undefined,
  count: number,
): Promise<number[]> {
  let bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  if (compression) {
    const inflate = new DecompressionStream(compression === "gzip" ? "gzip" : "deflate");
    bytes = await readLimited(
      new Blob([bytes]).stream().pipeThrough(inflate),
      count * BYTES_A_CELL,
    );
  }
  const view = new DataView(bytes.buffer), length = Math.ceil(bytes.length / BYTES_A_CELL);
  return Array.from({ length }, (_, at) => view.getUint32(at * BYTES_A_CELL, true));
}
