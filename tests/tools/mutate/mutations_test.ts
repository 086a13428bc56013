import { assertEquals, assertNotEquals } from "@std/assert";
import { applyMutation, findMutations } from "../../../src/tools/mutate/mutations.ts";
import { drawSample } from "../../../src/tools/mutate/sample.ts";

const mutantsOf = (source: string) =>
  findMutations("a.ts", source).map((mutation) => applyMutation(source, mutation));

Deno.test("each mutant differs from its source in one small way", () => {
  assertEquals(mutantsOf(`if (!a) b.push(1);`), [
    `if (true) b.push(1);`,
    `if (false) b.push(1);`,
    `if ((a)) b.push(1);`,
    `if (!a) ;`,
    `if (!a) b.unshift(1);`,
    `if (!a) b.push(2);`,
  ]);
  assertEquals(mutantsOf(`const é = "😀 ü", a = (b ?? c) <= d;`), [
    `const é = "😀 ü", a = ((b ?? c) < (d));`,
  ]);
});

Deno.test("imports, types and sentences are not mutated, but a word is", () => {
  const kept = `import a from "a"; type B = "b" | 1; throw new Error("no such file",`;
  assertEquals(mutantsOf(`${kept} "word");`), [`${kept} "mutated");`]);
});

Deno.test("a seed chooses a sample without repeats, whatever the order of the files", () => {
  const all = findMutations("a.ts", `[${"0,".repeat(100)}]`), sample = drawSample(all, 10, 1);
  assertEquals([new Set(sample).size, drawSample(all.toReversed(), 10, 1)], [10, sample]);
  assertNotEquals(drawSample(all, 10, 2), sample);
});
