// One quad for each quadrant's band.
#include "records.glsl"
#include "cascade_bands.glsl"

uniform vec2 cascadeSize;
uniform int level;

out vec2 place;
flat out int quadrant;
flat out ivec3 band;

void main() {
  quadrant = gl_VertexID >> 2;
  band = bandOf(quadrant);
  int spacing = 1 << level, columns = (band.x + spacing - 1) >> level;
#if defined(TRACE) || defined(JOIN)
  int each = spacing + 1;
#else
  int each = spacing;
#endif
  place = quadCorner() * vec2(columns * each, band.y);
  gl_Position = vec4((place + vec2(0, band.z)) / cascadeSize * 2.0 - 1.0, 0, 1);
}
