// Pass 2: one light's share of a pixel, added into the light buffer. Compiled once for each kind.
#include "encoding.glsl"

uniform lowp sampler2D relief;

in vec2 offset, uv;
flat in vec4 lamp;
#if !defined(POINT) && !defined(SHADOWED)
flat in vec4 shape;
#endif

out vec4 light;

#if defined(SHADOWED) || defined(SPOT)
uniform lowp sampler2D shadowMap;
flat in vec2 strip;

const float RAYS = 256.0, STRIPS_A_ROW = 8.0;

// The share of four neighbouring rays that get this far, weighted by a cubic B-spline.
float unshadowed() {
  float across = offset.x / (abs(offset.x) + abs(offset.y) + 1e-9);
  float ray = (offset.y >= 0.0 ? 1.0 - across : 3.0 + across) * (RAYS / 4.0) - 0.5;
  float along = fract((floor(ray) + 0.5) * (1.0 / RAYS)) * (1.0 / STRIPS_A_ROW);
  vec4 depths = texture(shadowMap, vec2(strip.x + along, strip.y));
  vec2 t = vec2(fract(ray), 1.0 - fract(ray)), outer = t * t * t * (1.0 / 6.0);
  vec2 inner = 2.0 / 3.0 - t * t + 3.0 * outer;
  vec4 reached = clamp((depths - length(offset)) * 128.0 + 0.5, 0.0, 1.0);
  return dot(reached, vec4(outer.y, inner, outer.x));
}
#endif

// Smooth all the way, and exactly nothing at the range.
float falloff(vec2 away) {
  float left = max(0.0, 1.0 - dot(away, away));
  return left * left;
}

void main() {
  // From the nearest lit point of the light's shape to this pixel.
  vec2 away = offset;
#if defined(LINE)
  away -= shape.xy * clamp(dot(offset, shape.xy), -shape.z, shape.z);
#elif defined(RING)
  float distance = length(offset) + 1e-6;
  away *= 1.0 - shape.z / distance;
#endif
  float strength = falloff(away);

#if defined(SHADOWED)
  strength *= unshadowed();
#elif defined(SPOT)
  strength *= smoothstep(0.0, 1.0, (dot(normalize(offset + 1e-9), shape.xy) - shape.z) * shape.w);
  strength *= strip.y < 0.0 ? 1.0 : unshadowed();
#elif defined(RING)
  float centre = 0.35 * smoothstep(0.0, 0.3, 0.8 - distance / shape.z);
  away = centre > strength ? offset / shape.z * lamp.a : away;
  strength += centre * (1.0 - strength);
#elif defined(AREA)
  // Each edge fades through one half, so that two rectangles side by side sum to one.
  vec2 inside = smoothstep(-1.0, 1.0, shape.zw - offset) - smoothstep(-1.0, 1.0, -shape.zw - offset);
  strength = inside.x * inside.y;
  away = vec2(0.5, 0.7) * lamp.a;
#endif

#ifdef COMPLEXITY
  light = vec4(strength > 0.0 ? 1.0 / 255.0 : 0.0);
#else
  vec3 normal = decodeNormal(texture(relief, uv).xy);
  strength *= max(0.0, normal.z * lamp.a - dot(normal.xy, away)) *
    inversesqrt(dot(away, away) + lamp.a * lamp.a);
  light = encodeLight(lamp.rgb * strength);
#endif
}
