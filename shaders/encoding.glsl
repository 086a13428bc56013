// How the buffers store what they hold. Gamma is taken as exactly 2.

const float MAX_EMISSION = 8.0;

#ifdef FLOAT_TARGETS
const float LIGHT_RANGE = 1.0;
#else
// Without float targets, light up to this much is squeezed into eight bits.
const float LIGHT_RANGE = 4.0;
#endif

vec3 decodeNormal(vec2 stored) {
  vec2 slope = stored * (255.0 / 127.0) - 128.0 / 127.0;
  return vec3(slope, sqrt(max(0.0, 1.0 - dot(slope, slope))));
}

vec2 encodeNormal(vec2 slope) {
  return slope * (127.0 / 255.0) + 128.0 / 255.0;
}

// Up to half a step of an eight-bit target either way, from a low-discrepancy sequence.
float dither(vec2 pixel) {
  return (fract(dot(pixel, vec2(0.7548777, 0.5698403))) - 0.5) * (1.0 / 255.0);
}

vec4 encodeLight(vec3 linear) {
#ifdef FLOAT_TARGETS
  return vec4(linear, 0);
#else
  return vec4(linear / LIGHT_RANGE + dither(gl_FragCoord.xy), 0);
#endif
}
