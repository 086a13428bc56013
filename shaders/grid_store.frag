// What a grid keeps: its baked lights and their bounce, together.
#include "grid.glsl"

uniform mediump sampler2D direct, directLeans, gridLight, gridLeans;

in vec2 uv;

layout(location = 0) out vec4 stored;
layout(location = 1) out vec4 lean;

void main() {
  vec3 bounced = unpackLight(texture(gridLight, uv).rgb);
  vec3 light = texture(direct, uv).rgb * LIGHT_RANGE + bounced;
  vec4 leans = texture(directLeans, uv) * LIGHT_RANGE;
  stored = vec4(packLight(light) + dither(gl_FragCoord.xy), 0);
  lean = packLean(leans.xy - leans.zw + unpackLean(texture(gridLeans, uv)) * luminance(bounced), light);
}
