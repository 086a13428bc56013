#include "records.glsl"

// CSS pixels a world unit, and device pixels a CSS pixel.
uniform float zoom, pixelRatio;

// Device pixels from the signal's centre, then the place on the screen and in the world.
out vec2 local, uv, world;
// The signal's colour, and its variant.
flat out vec4 ink;
// The quad's half-size in device pixels.
flat out vec2 extent;
flat out vec4 detail, style;

void main() {
  vec4 place = field(4, 0);
  vec2 offset = (quadCorner() * 2.0 - 1.0) * place.zw;
  world = place.xy + offset;
  gl_Position = worldToClip(world);
  uv = screenPlace();
  local = offset * zoom * pixelRatio;
  extent = place.zw * zoom * pixelRatio;
  ink = field(4, 1);
  detail = field(4, 2);
  style = field(4, 3);
}
