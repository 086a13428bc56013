// The light that leaves one cell: what it reflects, plus what it emits.
#include "grid.glsl"

uniform mediump sampler2D paint, glow, direct, gridLight;
uniform vec2 cells;
// The multipliers of bounce and of glow, then 1 if the previous bounce's light bounces again.
uniform vec3 shares;

in vec2 uv;

// Alpha is 1 for a wall.
out vec4 source;

const float MOST_BOUNCE = 0.95;
const vec2 SIDES[4] = vec2[](vec2(1, 0), vec2(0, 1), vec2(-1, 0), vec2(0, -1));

vec3 received(vec2 at) {
  return texture(direct, at).rgb * LIGHT_RANGE + shares.z * unpackLight(texture(gridLight, at).rgb);
}

void main() {
  vec4 surface = texture(paint, uv);
  // Direct light reaches all through a wall, so a wall cell reflects only the light on the open
  // cells beside it.
  vec4 before = vec4(0);
  for (int side = 0; side < 4; side++) {
    vec2 at = uv + SIDES[side] / cells;
    before += vec4(received(at), 1) * (1.0 - texture(paint, at).a);
  }
  vec3 light = surface.a > 0.5 ? before.rgb / max(1.0, before.a) : received(uv);
  vec3 thrown = surface.rgb * surface.rgb * shares.x;
  thrown /= max(1.0, max(thrown.r, max(thrown.g, thrown.b)) / MOST_BOUNCE);
  source = vec4(packLight(thrown * light + unpackLight(texture(glow, uv).rgb) * shares.y), surface.a);
}
