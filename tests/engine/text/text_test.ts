import { assertEquals, assertRejects } from "@std/assert";
import {
  App,
  AssetError,
  AssetServer,
  defaultPlugins,
  Font,
  memorySource,
  textPlugin,
  WorldText,
} from "../../../mod.ts";
import { layOutText } from "../../../src/engine/text/layout.ts";

/** Every letter is one em wide, and "AV" is kerned by a quarter. */
const measure = (text: string) => text.length - (text.split("AV").length - 1) / 4;

function linesOf(text: string, maxWidth: number): string[] {
  const { pieces, lines } = layOutText(text, measure, "left", maxWidth);
  const rows = Array<string>(lines).fill("");
  for (const { text, x, line } of pieces) rows[line] = rows[line].padEnd(x) + text;
  return rows;
}

Deno.test("letters are kerned, and each line is aligned on the transform", () => {
  const starts = (align: "left" | "center" | "right") =>
    layOutText("AVA\nI", measure, align).pieces.map(({ x }) => x);
  assertEquals(starts("left"), [0, 0.75, 1.75, 0]);
  assertEquals(starts("center"), [-1.375, -0.625, 0.375, -0.5]);
  assertEquals(starts("right"), [-2.75, -2, -1, -1]);
});

Deno.test("lines wrap between words, and inside only a word that fits no line", () => {
  assertEquals(linesOf("one two three\r\n\nfour", 7), ["one two", "three", "", "four"]);
  assertEquals(linesOf("lantern", 3), ["lan", "ter", "n"]);
  assertEquals(linesOf("ab", 0), ["a", "b"]);
});

Deno.test("accents, emoji and joined scripts are not taken apart", () => {
  const pieces = (text: string) => layOutText(text, measure, "left").pieces.map(({ text }) => text);
  assertEquals(pieces("e\u0301👩‍🚀🇮🇸👍🏽"), ["e\u0301", "👩‍🚀", "🇮🇸", "👍🏽"]);
  assertEquals(pieces("نور 12"), ["نور 12"]);
});

Deno.test("without a browser a font loads and text is quiet, and a file that is no font fails", async () => {
  const assets = memorySource({ "good.woff2": "wOF2....", "bad.ttf": "<!DOCTYPE html>" });
  const errors: unknown[] = [];
  const app = new App().addPlugins(defaultPlugins({ assets }), textPlugin)
    .setErrorHandler((error) => errors.push(error));
  const server = app.world.resource(AssetServer),
    font = server.load(Font, "good.woff2", { pixelSize: 8 });
  assertEquals((await server.ready(font)).pixelSize, 8);
  await assertRejects(
    () => server.ready(server.load(Font, "bad.ttf")),
    AssetError,
    "bad.ttf: this is not a WOFF2",
  );
  app.world.spawn(new WorldText({ text: "Hello", font }));
  app.update();
  assertEquals(errors, []);
});
