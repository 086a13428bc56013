// Rubs out the last frame's sprites by copying the cached backdrop over them.
uniform lowp sampler2D cachedAlbedo, cachedRelief;

layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 relief;

void main() {
  albedo = texelFetch(cachedAlbedo, ivec2(gl_FragCoord.xy), 0);
  relief = texelFetch(cachedRelief, ivec2(gl_FragCoord.xy), 0);
}
