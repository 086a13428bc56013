// How a grid stores light. Cells are counted from the bottom row up, as pixels are.
#include "encoding.glsl"

// Pixels along a cell's side, at which sprites and baked lights are drawn.
const int DETAIL = 4;
// The most light that a grid holds. It is kept as a square root, so that eight bits are enough.
const float GRID_RANGE = 8.0;
// The largest lean. A light's lean is its direction: its sideways part over its downward part.
const float MOST_LEAN = 4.0;

vec3 packLight(vec3 linear) {
  return sqrt(max(linear, 0.0) / GRID_RANGE);
}

vec3 unpackLight(vec3 stored) {
  return stored * stored * GRID_RANGE;
}

// `sideways` is the brightness that comes from the right, and from below on the screen.
vec4 packLean(vec2 sideways, vec3 light) {
  return vec4(encodeNormal(sideways / (luminance(light) + 1e-4) / MOST_LEAN), 0, 0);
}

vec2 unpackLean(vec4 stored) {
  return (stored.xy * (255.0 / 127.0) - 128.0 / 127.0) * MOST_LEAN;
}
