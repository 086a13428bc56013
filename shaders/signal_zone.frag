// One marked tile: a fill whose front shows the time left, and an outline where the marks end.
#include "signal.glsl"

void main() {
  float scale = zoom * pixelRatio;
  vec2 fromFront = local - detail.xy * scale;
  // A front with no origin of its own grows as a square within each tile.
  float reach = detail.xy == vec2(0) && detail.z * scale <= pale.a
    ? max(abs(local.x), abs(local.y))
    : length(fromFront);
  float ahead = reach - detail.z * scale;
  float alpha = mix(style.x, style.y, covered(ahead)) + 0.2 * covered(abs(ahead) - 0.5 * pixelRatio);
  color = vec4(ink.rgb, 1) * alpha;

  // Distances to the left, top, right and bottom, then to the four corners; far where marks go on.
  vec4 sides = pale.a + vec4(local, -local), corners = max(sides, sides.yzwx);
  ivec4 open = ivec4(ink.a) >> ivec4(0, 1, 2, 3);
  vec4 edges = min(sides + vec4(~open & 1) * 1e4, corners + vec4(~open >> 4 & 1) * 1e4);
  float inward = min(min(edges.x, edges.y), min(edges.z, edges.w));

  // Whole pixels and hard steps: a smoothed line this thin would lose its contrast.
  float dark = max(1.0, floor(pixelRatio * sqrt(zoom) + 0.3));
  float bright = max(1.0, floor(style.z * pixelRatio * sqrt(zoom) + 0.6));
  bool gap = style.w > 0.0 && abs(abs(local.x) - abs(local.y)) > 0.6 * pale.a;
  if (style.z > 0.0 && inward < bright + 2.0 * dark) {
    color = vec4(inward >= dark && inward < dark + bright && !gap ? pale.rgb : DARK, 1);
  }
}
