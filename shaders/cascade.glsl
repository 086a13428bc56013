#include "cascade_bands.glsl"
#include "grid.glsl"

// The light along a ray or in a cone, and the share of the light from beyond that gets through.
// `probe` is its column and row, `each` how many values a probe has, and `spacing` the cells
// between columns. Outside the grid it is dark.
vec4 fetch(mediump sampler2D from, ivec3 band, ivec2 probe, int spacing, int each, int index) {
  bool inside = probe.x * spacing < band.x && uint(probe.y) < uint(band.y);
  vec4 stored = texelFetch(from, ivec2(probe.x * each + index, band.z + probe.y), 0);
  return inside ? vec4(unpackLight(stored.rgb), stored.a) : vec4(0);
}

vec4 inFrontOf(vec4 near, vec4 far) {
  return vec4(near.rgb, 0) + near.a * far;
}
