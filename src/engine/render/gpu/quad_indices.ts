const CORNERS = [0, 1, 2, 1, 3, 2];

/** The one index buffer, always bound. With it a quad runs the vertex shader four times, not six. */
export class QuadIndices {
  #quads = 0;

  constructor(readonly gl: WebGL2RenderingContext) {
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  }

  draw(first: number, count: number): void {
    const { gl } = this;
    if (first + count > this.#quads) {
      this.#quads = 2 ** Math.ceil(Math.log2(first + count));
      const indices = new Uint32Array(this.#quads * 6);
      for (let at = 0; at < indices.length; at++) {
        indices[at] = Math.floor(at / 6) * 4 + CORNERS[at % 6];
      }
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    }
    gl.drawElements(gl.TRIANGLES, count * 6, gl.UNSIGNED_INT, first * 6 * 4);
  }
}
