import { assertEquals } from "@std/assert";
import { VoiceLimit } from "../../../src/engine/audio/voice_limit.ts";

function rig(limit: number) {
  const voices = new VoiceLimit(limit, true), stopped: object[] = [];
  const play = (sound: object, volume: number, start: number) => {
    const admitted = voices.admit(sound, volume, start, start);
    if (admitted) {
      voices.add({
        sound,
        volume,
        start,
        end: start + 1,
        stop: () => stopped.push(sound),
      });
    }
    return admitted;
  };
  return { voices, stopped, play };
}

Deno.test("forty of one sound at once are one voice, unless a later one is louder", () => {
  const { voices, play } = rig(12), hit = {};
  for (let hero = 0; hero < 40; hero++) play(hit, 0.4, 0);
  assertEquals(voices.count(0, 0), 1);
  assertEquals([play(hit, 1, 0), play(hit, 0.4, 0.1)], [true, true]);
});

Deno.test("a full bus gives up its faintest voice, but not to a fainter one", () => {
  const { voices, stopped, play } = rig(2), quiet = { name: "quiet" };
  play({}, 1, 0);
  play(quiet, 0.5, 0);
  assertEquals([play({}, 0.2, 0.1), play({}, 0.8, 0.1)], [false, true]);
  assertEquals([stopped, voices.count(0.1, 0.1), voices.count(2, 2)], [[quiet], 2, 0]);
});
