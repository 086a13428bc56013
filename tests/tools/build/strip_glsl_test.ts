import { assertEquals } from "@std/assert";
import { stripGlsl } from "../../../src/tools/build/strip_glsl.ts";

Deno.test("comments and indentation go, and tokens stay apart", () => {
  const source = "// a /* b\r\nvoid main() {\r\n  float/* c\n d */x = a - -b; // e\r\n\r\n}";
  assertEquals(stripGlsl(source), "void main(){float x=a- -b;}\n");
});

Deno.test("directives keep their lines, and a constant does not become a macro function", () => {
  const source = "#version 300 es\n  #define HALF (1.0 / \\\n2.0) // half\nout vec4 colour;";
  assertEquals(stripGlsl(source), "#version 300 es\n#define HALF (1.0 / 2.0)\nout vec4 colour;\n");
});

Deno.test("operators that would run together stay apart", () => {
  assertEquals(stripGlsl("a + ++b - -c + -d & e && f;"), "a+ ++b- -c+-d&e&&f;\n");
});

Deno.test("code between directives is joined, with its words apart", () => {
  const source = "#ifdef A\nif (a) b();\nelse\n  return\n.5;\n\n#else\n#endif\nc();";
  assertEquals(stripGlsl(source), "#ifdef A\nif(a)b();else return .5;\n#else\n#endif\nc();\n");
});

Deno.test("numbers lose only the zeros that say nothing", () => {
  assertEquals(
    stripGlsl("f(0.0, 1.0, 0.5, 10.5, 1.05, 100.0, 1.0e-3, 0, v0.x);"),
    "f(0.,1.,.5,10.5,1.05,100.,1.0e-3,0,v0.x);\n",
  );
});
