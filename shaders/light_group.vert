#include "records.glsl"

uniform vec2 texel;

// As in light.vert, with one light in each lane of a vector.
out vec4 offsetX, offsetY;
out vec2 uv;
flat out vec4 height, red, green, blue;

void main() {
  vec4 box = field(8, 0), range = field(8, 3);
  vec2 world = mix(box.xy, box.zw, quadCorner());
  offsetX = (world.x - field(8, 1)) / range;
  offsetY = (world.y - field(8, 2)) / range;
  height = max(field(8, 4) / range, 1e-3);
  red = field(8, 5);
  green = field(8, 6);
  blue = field(8, 7);
  gl_Position = worldToClip(world);
  uv = screenPlace() + texel / 4.0;
}
