// Erases the last frame's sprites by copying the cached backdrop over them.
uniform lowp sampler2D cachedAlbedo, cachedRelief;

in vec2 uv;

layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 relief;

void main() {
  albedo = texture(cachedAlbedo, uv);
  relief = texture(cachedRelief, uv);
}
