import { assertAlmostEquals, assertEquals, assertStringIncludes } from "@std/assert";
import * as v from "valibot";
import { colourSchema, CONTENT_LIMITS, readContent } from "../../../src/engine/assets/mod.ts";
import { faultsFrom } from "./notes.ts";

const schema = v.object({
  version: v.literal(1),
  name: v.string(),
  arena: v.optional(v.picklist(["guild-house", "crucible"])),
  wallColour: v.optional(colourSchema),
  attacks: v.optional(v.array(v.variant("shape", [
    v.object({ shape: v.literal("circle"), radius: v.pipe(v.number(), v.minValue(1)) }),
    v.object({ shape: v.literal("line"), to: v.tuple([v.number(), v.number()]) }),
  ]))),
  size: v.optional(v.union([v.number(), v.picklist(["small"]), v.object({ wide: v.number() })])),
});
const read = (content: string | Uint8Array) => readContent("f", content, schema);
const faults = (content: string | Uint8Array) => faultsFrom(() => read(content));
const withField = (field: string) => `{ "version": 1, "name": "",\n${field} }`;

const TEXT = `{\n  "version": 1,\n  "name": "Café – “hot”"\n}\n`;
const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string, little: boolean) =>
  Uint8Array.from([...text].flatMap((character) => {
    const pair = [character.charCodeAt(0) >> 8, character.charCodeAt(0) & 255];
    return little ? pair.reverse() : pair;
  }));
const CP1252: Record<string, number> = { "–": 0x96, "“": 0x93, "”": 0x94 };

const SAVED_AS: Record<string, Uint8Array> = {
  "UTF-8 with a mark": utf8(`\uFEFF${TEXT}`),
  "UTF-16LE": utf16(`\uFEFF${TEXT}`, true),
  "UTF-16BE": utf16(`\uFEFF${TEXT}`, false),
  "UTF-16LE with no mark": utf16(TEXT, true),
  "UTF-16BE with no mark": utf16(TEXT, false),
  "Windows-1252": Uint8Array.from(TEXT, (each) => CP1252[each] ?? each.charCodeAt(0)),
  "CRLF": utf8(TEXT.replaceAll("\n", "\r\n")),
  "CR, with comments": utf8(TEXT.replaceAll("\n", " // note\r")),
  "trailing commas and no final newline": utf8(TEXT.replace("\n}\n", ", /* last */ }")),
  "a $schema key": utf8(TEXT.replace("{", `{ "$schema": "x.json",`)),
};
for (const [name, bytes] of Object.entries(SAVED_AS)) {
  Deno.test(`a file saved with ${name} reads the same`, () => {
    assertEquals(read(bytes), { version: 1, name: "Café – “hot”" });
  });
}

Deno.test("keys and names read in any letter case or usual spelling, and text is kept", () => {
  const text = `{ "VERSION": 1, "Name": "Guild HOUSE", "arena": "Guild House", "wall_color": "Red",
    "attacks": [{ "Shape": "CIRCLE", "Radius": 2 }], "size": "Small" }`;
  assertEquals(read(text), {
    version: 1,
    name: "Guild HOUSE",
    arena: "guild-house",
    wallColour: [1, 0, 0],
    attacks: [{ shape: "circle", radius: 2 }],
    size: "small",
  });
});

Deno.test("the usual spellings of a colour agree", () => {
  for (const colour of ["#F80", "#ff8800", "FF8800", " #f80 ", "RGB(255, 136, 0)", [1, 0.53, 0]]) {
    const channels = v.parse(colourSchema, colour);
    [1, 0.53, 0].forEach((expected, index) => assertAlmostEquals(channels[index], expected, 0.004));
  }
});

Deno.test("every fault is reported at once, in order, with line, column and cause", async () => {
  const text = `{
  "version": 1,
  "nmae": "x",
  "arena": "crucibel",
  "version": 1,
  "attacks": [
    { "shape": "circle", "radius": 0 },
    { "shape": "line" },
    { "shape": "star" }
  ],
  "music": true
}`;
  assertEquals(await faults(text.replaceAll("\n", "\r\n")), [
    `f:3:3: nmae: unknown key; did you mean "name"?`,
    `f:4:12: arena: unknown name "crucibel"; did you mean "crucible"?`,
    `f:5:3: duplicate key "version"; keep only one`,
    `f:7:36: attacks[0].radius: expected at least 1, found 0`,
    `f:8:5: attacks[1]: the key "to" is missing`,
    `f:9:16: attacks[2].shape: unknown name "star"; expected one of: circle, line`,
    `f:11:3: music: unknown key; expected one of: version, name, arena, wallColour, attacks, size`,
  ]);
});

Deno.test("checks of meaning are placed, and still run beside a mistyped key", async () => {
  const check = () => [{ path: ["wallColour"], message: "too dark" }];
  const text = withField(`"Wall-Color": "#000", "sise": 1`);
  assertEquals(await faultsFrom(() => readContent("f", text, schema, check)), [
    "f:2:15: wallColour: too dark",
    `f:2:23: sise: unknown key; did you mean "size"?`,
  ]);
});

const REFUSED: readonly (readonly [string | Uint8Array, string])[] = [
  ["", "f:1:1: the file is empty"],
  ["[]", "f:1:1: expected an object { }, found a list"],
  [`{ "version": 2, "name": "" }`, "of version 2, newer than the 1"],
  [`{ "version": { "toString": 1 }, "name": "" }`, "f:1:3: version: expected 1, found {"],
  [withField(`"NAME": "again"`), `f:2:1: NAME: duplicate key`],
  [withField(`"size": 1 "arena": "crucible"`), `f:2:11: comma expected before`],
  [withField(`"arena": ‘crucible’`), "straight double quotes"],
  [withField(`"wallColour": #f80`), "a colour goes in double quotes"],
  [withField(`"wallColour": [255, 136, 0]`), `write "rgb(255,136,0)"`],
  [withField(`"wallColour": "#ff88"`), "expected a colour such as"],
  [withField(`"size": 1e999`), "f:2:9: the number is too large"],
  [withField(`"size": { "wdie": 1 }`), `f:2:11: size.wdie: unknown key; did you mean "wide"?`],
  [withField(`"size": "smal"`), `did you mean "small"?`],
  [withField(`"attacks": [{ "shape": "line", "to": [1, 2, 3] }]`), "to: expected 2 items, found 3"],
  [withField(`"attacks": [{ "shape": "line", "to": [1] }]`), "to: item 2 of the list is missing"],
  [withField(`"__proto__": { "size": 1 }`), `"__proto__" cannot be a key`],
  [withField(`"constructor": 1`), "constructor: unknown key"],
  [`{ "version": 1, "name": ""`, "close brace expected before the file ends"],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0), "this is not text"],
  [
    Uint8Array.of(...utf8(`{\n"name": "Zoë`), 0xe9, ...utf8(`" }`)),
    "f:2:13: this byte is not UTF-8",
  ],
  ["[".repeat(100_000), "f:1:65: nested deeper than the limit of 64"],
  [new Uint8Array(CONTENT_LIMITS.textBytes + 1), "larger than the limit of 16 MB"],
  [`[${"0,".repeat(CONTENT_LIMITS.values)}]`, "more than the limit of 100000 values"],
];
for (const [content, cause] of REFUSED) {
  Deno.test(`refuses with one fault: ${cause}`, async () => {
    const found = await faults(content);
    assertEquals(found.length, 1, found.join("\n"));
    assertStringIncludes(found[0], cause);
  });
}

Deno.test("a flood of faults is cut short", async () => {
  const keys = Array.from({ length: 5000 }, (_, index) => `"k${index}": 0`);
  assertEquals((await faults(withField(keys.join(",\n")))).length, CONTENT_LIMITS.faults);
});
