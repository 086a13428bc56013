import { assertEquals } from "@std/assert";
import { stripGlsl } from "../../../src/tools/build/strip_glsl.ts";

Deno.test("comments and indentation go, and tokens stay apart", () => {
  const source = "// a /* b\r\nvoid main() {\r\n  float/* c\n d */x = a - -b; // e\r\n\r\n}";
  assertEquals(stripGlsl(source), "void main(){\nfloat x=a - -b;\n}\n");
});

Deno.test("directives keep their lines, and a constant does not become a macro function", () => {
  const source = "#version 300 es\n  #define HALF (1.0 / \\\n2.0) // half\nout vec4 colour;";
  assertEquals(stripGlsl(source), "#version 300 es\n#define HALF (1.0 / 2.0)\nout vec4 colour;\n");
});
