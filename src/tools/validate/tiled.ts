import { type AssetLoader, assetType } from "../../engine/assets/mod.ts";
import { readTiledFile } from "../../engine/tiled/read/file.ts";
import { tiledLoader } from "../../engine/tiled/read/loader.ts";
import { MapFiles } from "../../engine/tiled/read/map_files.ts";
import { templateSchema, tilesetSchema } from "../../engine/tiled/read/schema.ts";
import { tileSource } from "../../engine/tiled/read/tilesets.ts";

/** A game reads a tileset only through a map, and only the tiles in use. This checks them all. */
const tilesetChecker: AssetLoader = {
  type: assetType("Tileset"),
  extensions: ["tsx", "tsj"],
  async load(bytes, context) {
    const [tileset, where] = readTiledFile(context.path, bytes, "tileset", tilesetSchema);
    const tile = tileSource(tileset, where, new MapFiles(context));
    return await Promise.all([0, ...tileset.tiles.map(({ id }) => id)].map(tile));
  },
};

const templateChecker: AssetLoader = {
  type: assetType("Template"),
  extensions: ["tx", "tj"],
  load(bytes, { path, load }) {
    const [template, where] = readTiledFile(path, bytes, "template", templateSchema);
    const tileset = template.tileset && where.at("tileset").resolve(template.tileset.source);
    if (tileset && /\.ts[xj]$/i.test(tileset)) load(tilesetChecker.type, tileset);
    return template;
  },
};

/** The loaders for every kind of file that Tiled saves. */
export const TILED_LOADERS: readonly AssetLoader[] = [tiledLoader, tilesetChecker, templateChecker];
