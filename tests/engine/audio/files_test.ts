import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { AssetError, AssetServer, memorySource } from "../../../src/engine/assets/mod.ts";
import { Score, Sound, SoundBank } from "../../../src/engine/audio/mod.ts";
import { musicLoader, soundBankLoader } from "../../../mod.ts";

const bank = `{ "version": 1, "sounds": { "harp": { "bus": "music", "layers": [{}] } } }`;

function server(changes: object = {}): AssetServer {
  const piece = {
    version: 1,
    instruments: "./band.sounds.jsonc",
    key: "A",
    mode: "minor",
    tempo: 120,
    parts: {
      lead: { sound: "harp", octave: 4 },
      bass: { sound: "harp", octave: 4, follows: "chord" },
    },
    phrases: { tune: "1 - #7, 3'" },
    sections: { verse: { chords: "1 5M", play: { lead: "tune" } } },
    form: ["verse"],
    ...changes,
  };
  const files = { "band.sounds.jsonc": bank, "a.music.jsonc": JSON.stringify(piece, null, 1) };
  return new AssetServer(memorySource(files)).addLoader(soundBankLoader).addLoader(musicLoader);
}

async function score(changes?: object): Promise<Score> {
  const assets = server(changes), handle = assets.load(Score, "a.music.jsonc");
  await assets.ready(handle);
  return handle.value!;
}

const heights = ({ notes }: Score) => notes.map(({ pitch }) => Math.round(12 * Math.log2(pitch)));
const verse = (chords: string, play: object) => ({ sections: { verse: { chords, play } } });

Deno.test("a phrase is timed by its bar, pitched by the key, and repeats to fill its section", async () => {
  const piece = await score();
  assertEquals(piece.duration, 4);
  assertEquals(piece.notes.map(({ time }) => time), [0, 1, 1.5, 2, 3, 3.5]);
  assertEquals(heights(piece), [0, -1, 15, 0, -1, 15]);
});

Deno.test("a part that follows the chords takes their roots and thirds", async () => {
  const piece = await score(verse("1 5M 6 b2M", { bass: "1 3 5" }));
  assertEquals(heights(piece), [0, 3, 7, 7, 11, 14, -4, 0, 3, 1, 5, 8]);
});

Deno.test("swing delays the notes between beats", async () => {
  const { notes } = await score({ swing: 0.25, beats: 1, ...verse("1", { lead: "1 1" }) });
  assertEquals(notes.map(({ time }) => time), [0, 0.3125]);
});

Deno.test("mistakes in a piece are named, with their line", async () => {
  const cases: [object, string][] = [
    [{ form: ["vers"] }, 'no section "vers"; did you mean "verse"?'],
    [verse("1", { led: "1" }), 'no part "led"'],
    [verse("1", { lead: "tunes" }), 'no phrase "tunes"'],
    [verse("1", { lead: "1 2 | 3 9" }), 'bar 2: "9" is not a note'],
    [verse("1", { lead: "1 |" }), 'bar 2: "" is not a note'],
    [verse("1 Am", {}), 'bar 2: "Am" is not a chord'],
    [{ parts: { lead: { sound: "harb" } } }, 'no instrument "harb"'],
    [verse("1 ".repeat(1000), { lead: "1 ".repeat(1000) }), "more than 100000 notes"],
  ];
  for (const [changes, cause] of cases) {
    const { faults } = await assertRejects(() => score(changes), AssetError);
    assertStringIncludes(faults[0].cause, cause);
    assertEquals([faults[0].file, typeof faults[0].line], ["a.music.jsonc", "number"]);
  }
});

Deno.test("a bank's sounds are found by name, or loaded by label", async () => {
  const assets = server();
  const harp = assets.load(Sound, "band.sounds.jsonc#harp");
  const band = assets.load(SoundBank, "band.sounds.jsonc");
  await Promise.all([assets.ready(harp), assets.ready(band)]);
  assertEquals([harp.value?.bus, band.value?.get("harp")], ["music", harp.value]);
  assertThrows(() => band.value?.get("hard"), Error, 'did you mean "harp"');
});
