uniform float exposure, haze;
// The G-buffer's, in pixels.
uniform vec2 size;

out vec2 uv, pixel;
// Handed on, since a software renderer reads an input faster than a uniform.
flat out vec2 exposureAndHaze;

// One triangle that covers the target.
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  pixel = uv * size;
  exposureAndHaze = vec2(exposure, haze);
  gl_Position = vec4(uv * 2.0 - 1.0, 0, 1);
}
