#include "records.glsl"

// The ground that the grid's cells cover, and the size of the part that is lit.
uniform vec4 gridRect;
uniform vec2 gridSize;
uniform vec2 texel;
uniform float intensity;

out vec2 uv, gridUv;
flat out float strength;

void main() {
  vec2 offset = quadCorner() * gridSize;
  gl_Position = worldToClip(gridRect.xy + offset);
  uv = screenPlace() + texel / 4.0;
  gridUv = vec2(0, 1) + vec2(1, -1) * offset / gridRect.zw;
  strength = intensity;
}
