// Pass 3: surfaces times light, plus bloom, fitted to the display.
#include "shade.glsl"

uniform mediump sampler2D bloom;

in vec2 uv;
out vec4 color;

const float BLOOM_STRENGTH = 0.16;
// Light up to here is shown as it is; the rest is eased toward 1.
const float SHOULDER = 0.6;

// All three channels are scaled alike, so a bright red stays red rather than turning white.
vec3 toneMap(vec3 lit) {
  float over = max(0.0, max(lit.r, max(lit.g, lit.b)) - SHOULDER), room = 1.0 - SHOULDER;
  return lit * ((SHOULDER + room * over / (over + room)) / (SHOULDER + over));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
#ifdef FULL_SIZE_LIGHT
  vec3 received = texelFetch(light, pixel, 0).rgb;
#else
  vec3 received = textureLod(light, uv, 0.0).rgb;
#endif
  vec3 lit = shade(texelFetch(albedo, pixel, 0).rgb, texelFetch(relief, pixel, 0).z, received);
#ifdef BLOOM
  lit += textureLod(bloom, uv, 0.0).rgb * (BLOOM_STRENGTH * LIGHT_RANGE);
#endif
  color = vec4(sqrt(toneMap(lit)) + dither(), 1);
}
