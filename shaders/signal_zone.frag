// A rectangle of marked tiles' fill, whose front shows the time left.
#include "signal.glsl"

void main() {
  float scale = zoom * pixelRatio;
  // A front with no origin of its own grows as a square within each tile.
  vec2 fromOrigin = local - detail.xy * scale;
  float tile = max(detail.w * scale, 1e-3);
  vec2 inTile = abs(fract(fromOrigin / tile) - 0.5) * tile;
  float reach = detail.w > 0.0 ? max(inTile.x, inTile.y) : length(fromOrigin);
  float ahead = reach - detail.z * scale;
  float alpha = mix(style.x, style.y, covered(ahead)) + 0.2 * covered(abs(ahead) - 0.5 * pixelRatio);
  color = vec4(ink.rgb, 1) * alpha;
}
