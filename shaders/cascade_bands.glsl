// The four quadrants look right, up, left and down the grid. Each has its own band of rows in a
// level's texture: one row for each line of cells in its direction, with its probes side by side.
uniform vec2 cells;

// A quadrant's length in cells along its direction and across it, and its band's first row.
ivec3 bandOf(int quadrant) {
  ivec2 size = ivec2(cells);
  return ivec3((quadrant & 1) == 0 ? size : size.yx, (quadrant >> 1) * (size.x + size.y) + (quadrant & 1) * size.y);
}

// Converts a cell of the grid to a quadrant's coordinates. `cellOf` converts back.
ivec2 placeOf(ivec2 cell, int quadrant) {
  if (quadrant >= 2) cell = ivec2(cells) - 1 - cell;
  return (quadrant & 1) == 0 ? cell : cell.yx;
}

ivec2 cellOf(ivec2 place, int quadrant) {
  ivec2 cell = (quadrant & 1) == 0 ? place : place.yx;
  return quadrant >= 2 ? ivec2(cells) - 1 - cell : cell;
}
