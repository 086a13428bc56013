import { loaded, Occluder, Transform } from "../../../../mod.ts";
import { COLUMNS, isSolid, ROWS } from "../../../raid/mod.ts";
import { TILE } from "../../arenas/mod.ts";
import { Depth } from "../depth.ts";
import { patternLayer } from "./pattern_layer.ts";
import type { SetBuilder } from "./set_builder.ts";
import { edgesOf, type TileTest } from "./shapes.ts";

const RIM_WIDTH = 3;
/** Rims shine a little, so that the bounds can be seen where no light reaches. */
const RIM_GLOW = 0.12;
const SHADE_WIDTH = 16;

/** Walls with tops, faces and rims. A capital letter that has no prop is built as wall too. */
export function buildWalls(set: SetBuilder): void {
  const { map, theme: { walls, props, images, figures } } = set;
  const inMap: TileTest = (x, y) => map[y]?.[x] !== undefined;
  const isWall: TileTest = (x, y) => inMap(x, y) && isSolid(map[y][x]) && !props[map[y][x]];
  const isOpen: TileTest = (x, y) => inMap(x, y) && !isWall(x, y);
  const isFoot: TileTest = (x, y) => isWall(x, y) && isOpen(x, y + 1);
  // A face is two tiles tall only where that leaves some of the wall's top to be seen.
  const isBrow: TileTest = (x, y) => isWall(x, y) && isFoot(x, y + 1) && !isOpen(x, y - 1);
  const isTop: TileTest = (x, y) => isWall(x, y) && !isFoot(x, y) && !isBrow(x, y);

  const layer = patternLayer((x, y) => {
    if (isTop(x, y)) return { image: images[walls.top] };
    if (isWall(x, y)) return { image: images[walls.face], row: isFoot(x, y) ? 1 : 0 };
  });
  set.spawn(layer, Occluder.grid(COLUMNS, ROWS, TILE, isWall), new Transform({ z: Depth.Walls }));

  const rim = { tint: walls.rim, glow: RIM_GLOW, height: RIM_WIDTH };
  const thinTops = edgesOf(isFoot, isOpen).filter(({ turns }) => turns === 0);
  set.trim(
    [...edgesOf(isTop, (x, y) => inMap(x, y) && !isTop(x, y)), ...thinTops],
    Depth.Rims,
    rim,
  );
  set.trim(edgesOf(isOpen, isWall), Depth.Shade, {
    image: loaded(figures).images.wallShadow,
    height: SHADE_WIDTH,
    flat: true,
  });
}
