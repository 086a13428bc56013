// One marked tile's fill, whose front shows the time left.
#include "signal.glsl"

void main() {
  float scale = zoom * pixelRatio;
  // A front with no origin of its own grows as a square within each tile.
  float reach = detail.w > 0.0 ? length(local - detail.xy * scale) : max(abs(local.x), abs(local.y));
  float ahead = reach - detail.z * scale;
  float alpha = mix(style.x, style.y, covered(ahead)) + 0.2 * covered(abs(ahead) - 0.5 * pixelRatio);
  color = vec4(ink.rgb, 1) * alpha;
}
