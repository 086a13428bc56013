// One run of tiles' share of the line around an attack. A place to stand has a dashed one.
#include "signal.glsl"

void main() {
  // Distances to the left, top, right and bottom, then to the four corners; far where marks go on.
  vec4 sides = extent.xyxy + vec4(local, -local), corners = max(sides, sides.yzwx);
  ivec4 open = ivec4(ink.a) >> ivec4(0, 1, 2, 3);
  vec4 edges = min(sides + vec4(~open & 1) * 1e4, corners + vec4(~open >> 4 & 1) * 1e4);
  float inward = min(min(edges.x, edges.y), min(edges.z, edges.w));

  // Whole pixels and hard steps: a smoothed line this thin would lose its contrast.
  float dark = max(1.0, floor(pixelRatio * sqrt(zoom) + 0.3));
  float room = min(extent.x, extent.y) - 2.0 * dark;
  float bright = max(1.0, floor(min(room, detail.x * pixelRatio * sqrt(zoom) + 0.6)));
  // For a dashed line, detail.y is the size of a tile.
  vec2 inTile = abs(fract((local + extent) / max(detail.y * zoom * pixelRatio, 1.0)) - 0.5);
  bool gap = detail.y > 0.0 && min(inTile.x, inTile.y) < 0.15;
  vec3 tone = inward >= dark && inward < dark + bright && !gap ? pale : DARK;
  color = vec4(tone, 1) * float(inward < bright + 2.0 * dark);
}
