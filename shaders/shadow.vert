// The box around one edge's or disc's shadow, inside the mask of its light.
#include "records.glsl"

uniform highp sampler2D masks, owners;
uniform vec2 masksSize;

// From this pixel to the edge's two ends, or to the disc's centre and then its radius.
out vec4 ends;
out vec2 toLight;
// The vector from a line light's middle to its end, the source's radius, and the side of a pixel.
flat out vec4 source;
// The light's height over the occluder's, or 0 if the light is no higher.
flat out float heights;
#ifdef OWNED
// The place on the owner's sprite, from 0 to 1, and in the atlas.
out vec2 onSprite;
out vec3 inAtlas;
const float PAGE_SIZE = 2048.0;
#endif

void main() {
  vec4 shape = field(2, 0), about = field(2, 1);
  int mask = int(about.x) * 4;
  vec4 bounds = texelOf(masks, mask), placing = texelOf(masks, mask + 1);
  vec4 light = texelOf(masks, mask + 2), lamp = texelOf(masks, mask + 3);
  source = vec4(light.zw, lamp.x, 1.0 / placing.z);
  heights = about.y < lamp.y ? lamp.y / about.y : 0.0;

  vec2 a = shape.xy - light.xy;
#ifdef DISC
  vec2 low = a - shape.z, high = a + shape.z;
  float nearest = length(a) - shape.z;
#else
  vec2 b = shape.zw - light.xy, edge = b - a, low = min(a, b), high = max(a, b);
  float nearest = length(a + edge * clamp(-dot(a, edge) / dot(edge, edge), 0.0, 1.0));
#endif
  // The shadow is the shape enlarged about the light, until the light or the shadow ends.
  float stretch = max(1.0, lamp.z / max(nearest - length(light.zw), 1e-3));
  if (heights > 0.0) stretch = min(stretch, heights / (heights - 1.0));
  vec2 blur = (lamp.x + abs(light.zw)) * (stretch - 1.0) + source.w * stretch;
  vec2 world = light.xy + mix(min(low, low * stretch) - blur, max(high, high * stretch) + blur, quadCorner());
  world = clamp(world, bounds.xy, bounds.zw);
  gl_Position = vec4((world * placing.z + placing.xy) / masksSize * 2.0 - 1.0, 0, 1);

  toLight = light.xy - world;
#ifdef DISC
  ends = vec4(shape.xy - world, shape.z, 0);
#else
  ends = shape - world.xyxy;
#endif
#ifdef OWNED
  int owner = int(about.z) * 5;
  vec4 crop = texelOf(owners, owner + 2);
  onSprite = inverse(mat2(texelOf(owners, owner + 1))) * (world - texelOf(owners, owner).xy);
  inAtlas = vec3((crop.xy + crop.zw * onSprite) / PAGE_SIZE, texelOf(owners, owner + 4).x);
#endif
}
