// The average light in the cone between two neighbouring rays of a probe. Each half of it follows
// those rays to the next column, and goes on as a cone of the level above.
#include "cascade.glsl"

uniform mediump sampler2D rays, longerRays, cones;
uniform int level;

in vec2 place;
flat in ivec3 band;

out vec4 stored;

// The weight of the nearer ray in each half of the cone. Using that ray alone would concentrate
// light on the diagonals, and give a small source a star shape.
const float NEARER = 0.75;

vec4 longerRay(ivec2 probe, int index) {
  return fetch(longerRays, band, probe, 2 << level, (2 << level) + 1, index);
}

vec4 narrowerCone(ivec2 probe, int index) {
#ifdef TOP
  return (longerRay(probe, index) + longerRay(probe, index + 1)) / 2.0;
#else
  return fetch(cones, band, probe, 2 << level, 2 << level, index);
#endif
}

vec3 bothHalves(ivec2 probe, int index, vec2 shares) {
  return narrowerCone(probe, 2 * index).rgb * shares.x + narrowerCone(probe, 2 * index + 1).rgb * shares.y;
}

void main() {
  int spacing = 1 << level, column = int(place.x) >> level, row = int(place.y);
  int index = int(place.x) & spacing - 1;
  // Cones are evenly spaced in slope, so the steeper half spans less of an angle.
  vec2 slopes = (vec2(2 * index) + vec2(0.5, 1.5)) / float(spacing) - 1.0;
  vec2 halves = 1.0 / (1.0 + slopes * slopes);
  halves /= halves.x + halves.y;
  bool isOdd = (column & 1) == 1;
  ivec2 above = ivec2(column / 2, row);

  vec3 light = vec3(0);
  for (int side = 0; side < 2; side++) {
    int edge = index + side, rise = 2 * edge - spacing;
    vec4 ray = isOdd ? fetch(rays, band, ivec2(column, row), spacing, spacing + 1, edge) : longerRay(above, 2 * edge);
    ivec2 next = above + ivec2(1, isOdd ? rise : 2 * rise);
    vec2 shares = halves * (side == 0 ? vec2(NEARER, 1.0 - NEARER) : vec2(1.0 - NEARER, NEARER));
    light += ray.rgb * (shares.x + shares.y) + ray.a * bothHalves(next, index, shares);
  }
  // The level above has a probe here too. Blending it with the next keeps odd and even columns alike.
  if (!isOdd) light = (light + bothHalves(above, index, halves)) / 2.0;
  stored = vec4(packLight(light), 0);
}
