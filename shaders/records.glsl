// Every quad is a record in a float texture, so a batch is one draw call with no vertex buffers.
uniform highp sampler2D records;
// The world position of the screen's top-left corner, then the world size of the screen.
uniform vec4 view;

const int ROW_TEXELS = 1024;

vec4 field(int texelsEach, int index) {
  int at = gl_VertexID / 6 * texelsEach + index;
  return texelFetch(records, ivec2(at % ROW_TEXELS, at / ROW_TEXELS), 0);
}

// The corners of two triangles, from (0, 0) to (1, 1), read from two bit masks.
vec2 quadCorner() {
  return vec2(ivec2(0x1A, 0x34) >> (gl_VertexID % 6) & 1);
}

vec4 worldToClip(vec2 world) {
  return vec4((world - view.xy) / view.zw * vec2(2, -2) + vec2(-1, 1), 0, 1);
}
