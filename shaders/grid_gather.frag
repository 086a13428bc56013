// Adds up the four quadrants to give the light that reaches one cell, and its average direction.
#include "cascade.glsl"

uniform mediump sampler2D cones, sources;

layout(location = 0) out vec4 stored;
layout(location = 1) out vec4 lean;

// How many cells deep light enters a wall, so that the wall's face looks lit.
const int WALL_DEPTH = 4;
// The lean given to bounced light, which arrives at a low angle but from many heights.
const float LEAN = 1.5;
const ivec2 SIDES[4] = ivec2[](ivec2(1, 0), ivec2(0, 1), ivec2(-1, 0), ivec2(0, -1));

bool isOpen(ivec2 cell) {
  return all(lessThan(uvec2(cell), uvec2(cells))) && texelFetch(sources, cell, 0).a < 0.5;
}

void main() {
  ivec2 own = ivec2(gl_FragCoord.xy), cell = own;
  float share = float(isOpen(own));
  for (int probe = 0; probe < 4 * WALL_DEPTH && share == 0.0; probe++) {
    cell = own + SIDES[probe & 3] * (probe / 4 + 1);
    if (isOpen(cell)) share = 1.0 - float(probe / 4) / float(WALL_DEPTH);
  }

  vec3 light = vec3(0);
  vec2 sideways = vec2(0);
  for (int quadrant = 0; quadrant < 4; quadrant++) {
    // The probes on the cell's two sides. Their mean is the light at its centre.
    ivec2 place = placeOf(cell, quadrant);
    ivec3 band = bandOf(quadrant);
    vec3 part = (fetch(cones, band, place, 1, 1, 0) + fetch(cones, band, place + ivec2(1, 0), 1, 1, 0)).rgb;
    part *= share / 8.0;
    light += part;
    sideways += vec2(SIDES[quadrant]) * luminance(part);
  }
  stored = vec4(packLight(light), 0);
  lean = packLean(sideways * vec2(LEAN, -LEAN), light);
}
