#include "records.glsl"

// CSS pixels a world unit, and device pixels a CSS pixel.
uniform float zoom, pixelRatio;

// Device pixels from the signal's centre.
out vec2 local;
// The signal's hue, and its variant.
flat out vec4 ink;
// A pale tone of that hue.
flat out vec3 pale;
// The quad's half-size in device pixels.
flat out vec2 extent;
flat out vec4 detail, style;

// Against the dark tone this is 12:1, which leaves 3:1 on any ground and to any eyes.
const float PALE_LUMINANCE = 0.6;
const vec3 LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
  vec4 place = field(4, 0);
  vec2 offset = (quadCorner() * 2.0 - 1.0) * place.zw;
  gl_Position = worldToClip(place.xy + offset);
  local = offset * zoom * pixelRatio;
  extent = place.zw * zoom * pixelRatio;
  ink = field(4, 1);
  detail = field(4, 2);
  style = field(4, 3);
  vec3 linear = ink.rgb * ink.rgb;
  float luminance = dot(linear, LUMA);
  // Reds and oranges pale toward flame yellow; toward white they would turn pink.
  vec3 bright = ink.r > 0.9 && ink.b < 0.3 ? vec3(1, 0.9, 0.3 + ink.b) : vec3(1);
  float share = max(0.0, PALE_LUMINANCE - luminance) / max(1e-3, dot(bright, LUMA) - luminance);
  pale = sqrt(mix(linear, bright, share));
}
