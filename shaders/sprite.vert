#include "records.glsl"

// G-buffer pixels a world unit.
uniform float pixelsPerUnit;

out vec2 texel;
flat out vec4 tint;
// The sprite's two axes in the world, so that normals turn and flip with it.
flat out vec4 axes;
// Emission, glow, how far it replaces the relief beneath, and whether pixels are hard.
flat out vec4 style;
flat out vec2 pageAndLevel;
#ifdef MATERIAL
out vec4 uvAndWorld;
#elif defined(RESTORE)
out vec2 uv;
#endif

const int FLAT = 1, NEAREST = 2;

void main() {
  vec4 origin = field(5, 0), edges = field(5, 1), crop = field(5, 2), extra = field(5, 4);
  vec2 corner = quadCorner(), size = max(vec2(length(edges.xy), length(edges.zw)), 1e-6);
  vec2 world = origin.xy + edges.xy * corner.x + edges.zw * corner.y;
  gl_Position = worldToClip(world);

  int flags = int(extra.y);
  texel = crop.xy + crop.zw * corner;
  tint = field(5, 3);
  axes = edges / size.xxyy;
  style = vec4(origin.zw, (flags & FLAT) == 0, (flags & NEAREST) != 0);
  // A sprite's scale is the same all over, so its mip level is chosen here, leaning to sharp.
  vec2 texelsPerPixel = crop.zw / (size * pixelsPerUnit);
  pageAndLevel = vec2(extra.x, floor(log2(min(texelsPerPixel.x, texelsPerPixel.y)) + 0.3));
#ifdef MATERIAL
  uvAndWorld = vec4(corner, world);
#elif defined(RESTORE)
  uv = screenPlace();
#endif
}
