#include "records.glsl"

const float STRIPS_A_ROW = 8.0;

// A small part of a G-buffer pixel, which keeps samples off the edges between pixels.
uniform vec2 nudge;

// From the light to this pixel, in units of the light's range.
out vec2 offset;
out vec2 uv;
// Linear colour times intensity, then the light's height.
flat out vec4 lamp;
#if defined(SHADOWED) || defined(SPOT)
uniform lowp sampler2D shadowMap;
// Where the light's strip starts in the shadow map. Negative if it has none.
flat out vec2 strip;
#endif
#if !defined(POINT) && !defined(SHADOWED)
// A direction, then the cone's cosine and sharpness, or else the half-size.
flat out vec4 shape;
#endif

void main() {
  vec4 place = field(3, 0), color = field(3, 1);
  float range = place.z;
  vec2 corner = quadCorner() * 2.0 - 1.0;
  lamp = vec4(color.rgb, max(place.w / range, 1e-3));
#if defined(SHADOWED) || defined(SPOT)
  float row = floor(color.a / STRIPS_A_ROW), rows = float(textureSize(shadowMap, 0).y);
  strip = vec2(color.a / STRIPS_A_ROW - row, (row + 0.5) / rows);
#endif

#if defined(POINT) || defined(SHADOWED)
  offset = corner;
#else
  shape = field(3, 2);
#ifdef SPOT
  // The box around the cone, which for a narrow one is a small part of the disc.
  float cosine = shape.z;
  corner.x = max(corner.x, min(cosine, 0.0));
  if (cosine > 0.0) corner.y *= sqrt(1.0 - cosine * cosine);
#else
  shape.zw /= range;
  corner *= shape.zw + 1.0;
#endif
  offset = shape.xy * corner.x + vec2(-shape.y, shape.x) * corner.y;
#endif
  gl_Position = worldToClip(place.xy + offset * range);
  uv = screenPlace() + nudge;
}
