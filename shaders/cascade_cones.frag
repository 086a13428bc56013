// The average light in the cone between two neighbouring rays of a probe. Each half of the cone is
// its outer ray, in front of a cone of the level above.
#include "cascade.glsl"

uniform mediump sampler2D rays, longerRays, cones;
uniform int level;

in vec2 place;
flat in ivec3 band;

out vec4 stored;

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

void main() {
  int spacing = 1 << level, column = int(place.x) >> level, row = int(place.y);
  int index = int(place.x) & spacing - 1;
  vec4 sum = vec4(0);
  for (int side = 0; side < 2; side++) {
    int edge = index + side, narrower = 2 * index + side, rise = 2 * edge - spacing;
    vec4 light;
    if ((column & 1) == 1) {
      vec4 ray = fetch(rays, band, ivec2(column, row), spacing, spacing + 1, edge);
      light = inFrontOf(ray, narrowerCone(ivec2(column / 2 + 1, row + rise), narrower));
    } else {
      // The level above has a probe here too. Blending it with the next keeps odd and even columns alike.
      ivec2 probe = ivec2(column / 2, row);
      vec4 next = narrowerCone(probe + ivec2(1, 2 * rise), narrower);
      light = (narrowerCone(probe, narrower) + inFrontOf(longerRay(probe, 2 * edge), next)) / 2.0;
    }
    // Cones are evenly spaced in slope, so the steeper ones span less of an angle.
    float slope = (float(narrower) + 0.5) / float(spacing) - 1.0;
    sum += vec4(light.rgb, 1) / (1.0 + slope * slope);
  }
  stored = vec4(packLight(sum.rgb / sum.a), 0);
}
