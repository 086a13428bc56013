// Frames whose work can be worked out by hand, for the benchmark's counter.
import { linkProgram } from "../bench/pages/link_program.ts";
import { countWork } from "../bench/pages/work.ts";

const VERTEX = `#version 300 es
uniform vec2 sizes[2];
uniform highp sampler2D scale;
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * texelFetch(scale, ivec2(0), 0).x;
  gl_Position = vec4(corner * sizes[gl_InstanceID] * 2.0 - 1.0, 0, 1);
}`;
const FRAGMENT = `#version 300 es
out highp vec4 color;
void main() {
  if (gl_FragCoord.x < 4.0) discard;
  color = vec4(0.2, 0.4, 0.6, 1);
}`;

const canvas = Object.assign(document.querySelector("canvas")!, { width: 64, height: 32 });
const gl = canvas.getContext("webgl2", { antialias: false })!;
const program = linkProgram(gl, VERTEX, FRAGMENT), small = gl.createFramebuffer();
gl.useProgram(program);
gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, 16, 16);
gl.bindFramebuffer(gl.FRAMEBUFFER, small);
const storage = gl.getParameter(gl.RENDERBUFFER_BINDING);
gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, storage);
gl.activeTexture(gl.TEXTURE3);
gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, 2, 3);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
gl.uniform1i(gl.getUniformLocation(program, "scale"), 3);
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());

function drawQuads(...sizes: number[]) {
  gl.uniform2fv(gl.getUniformLocation(program, "sizes"), sizes);
  gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, sizes.length / 2);
}

function frame() {
  const ones = new Float32Array(1000).fill(1);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 3, gl.RGBA, gl.FLOAT, ones);
  gl.bufferData(gl.ARRAY_BUFFER, 4000, gl.DYNAMIC_DRAW);
  gl.bufferSubData(gl.ARRAY_BUFFER, 0, ones, 5, 10);

  // Binding a target and writing nothing to it is no pass.
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.bindFramebuffer(gl.FRAMEBUFFER, small);
  gl.viewport(0, 0, 16, 16);
  gl.clear(gl.COLOR_BUFFER_BIT);
  drawQuads(1, 1);

  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.viewport(0, 0, 64, 32);
  gl.blitFramebuffer(0, 0, 16, 16, 0, 0, 64, 32, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  drawQuads(0.5, 0.5, 0.25, 3);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(0, 0, 10, 10);
  drawQuads(1, 1);
  gl.disable(gl.SCISSOR_TEST);
}

function picture() {
  const bytes = new Uint8Array(64 * 32 * 4);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, 64, 32, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return bytes.join();
}

frame();
const uncounted = picture(), work = countWork(gl, 2, frame);
Object.assign(globalThis, {
  outcome: { work, samePicture: picture() === uncounted, error: gl.getError() },
});
