// Stands in for the composite pass to show one of its inputs.
#include "shade.glsl"

in vec2 uv, surfaceUv;
out vec4 color;

const float HOTTEST_COUNT = 8.0;

void main() {
#if defined(ALBEDO)
  color.rgb = texture(albedo, surfaceUv).rgb;
#elif defined(NORMALS)
  color.rgb = decodeNormal(texture(relief, surfaceUv).xy) * vec3(0.5, -0.5, 0.5) + 0.5;
#elif defined(LIGHTING) || defined(INDIRECT)
  color.rgb = sqrt(shade(vec3(0.5), 0.0, texture(light, uv).rgb));
#else
  float count = round(texelFetch(light, ivec2(uv * vec2(textureSize(light, 0))), 0).r * 255.0);
  float heat = min(1.0, (count - 1.0) / (HOTTEST_COUNT - 1.0));
  color.rgb = count < 0.5 ? vec3(0) : min(vec3(heat, 1.0 - heat, 0) * 2.0, 1.0);
#endif
  color.a = 1.0;
}
