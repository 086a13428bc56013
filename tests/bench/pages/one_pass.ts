// The least that a page with a full-window picture can do: one textured pass, which scrolls.
import { enterRenderer } from "./contender.ts";
import { linkProgram } from "./link_program.ts";
import { floor, HEIGHT, toCanvas, WIDTH } from "./scene.ts";

const VERTEX = `#version 300 es
uniform float shift;
out vec2 uv;
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  uv = corner + vec2(shift, 0);
  gl_Position = vec4(corner * 2.0 - 1.0, 0, 1);
}`;
const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D picture;
in vec2 uv;
out vec4 color;
void main() { color = texture(picture, uv); }`;

const canvas = Object.assign(document.querySelector("canvas")!, { width: WIDTH, height: HEIGHT });
const gl = canvas.getContext("webgl2", {
  antialias: false,
  depth: false,
  powerPreference: "high-performance",
})!;
const program = linkProgram(gl, VERTEX, FRAGMENT), shift = gl.getUniformLocation(program, "shift");
const picture = toCanvas(floor.albedo, WIDTH, HEIGHT);
gl.useProgram(program);
gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, picture);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);

enterRenderer(gl, (frame) => {
  gl.uniform1f(shift, frame / WIDTH);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
});
