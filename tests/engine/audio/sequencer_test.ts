import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { type Layer, type Note, Score, Sound } from "../../../src/engine/audio/mod.ts";
import { Sequencer } from "../../../src/engine/audio/sequencer.ts";

const layer: Layer = {
  wave: "sine",
  pitch: 440,
  gain: 1,
  delay: 0,
  attack: 0.01,
  decay: 1,
  sustain: 1,
  release: 1,
  notes: [0],
  every: 0,
};
const note = (time: number, length = 0.25): Note => ({
  time,
  length,
  sound: new Sound([layer]),
  pitch: 1,
  volume: 1,
  pan: 0,
});
const beats = new Score([0, 1, 2, 3].map((time) => note(time)), 4);

/** A sequencer with a clock, and what it has played or still means to. */
function rig(score: Score, lead = 0) {
  const state = {
    now: 100,
    seconds: 0,
    played: [] as { at: number; when: number; length: number }[],
  };
  const sequencer = new Sequencer(score, {
    play: ({ time }, when, length) => state.played.push({ at: time, when, length }),
    silence: () => state.played = state.played.filter(({ when }) => when <= state.now),
  });
  const run = (seconds: number, speed = 1, fps = 60, jitter = 0) => {
    for (let frame = 0; frame < seconds * fps; frame++) {
      const playhead = { seconds: state.seconds % score.duration, speed };
      sequencer.follow(playhead, state.now + jitter * Math.sin(frame * 2.4), lead);
      state.now += 1 / fps;
      state.seconds += speed / fps;
    }
  };
  return { state, run };
}

Deno.test("each note is played once and on time, through repeats, at any frame rate", () => {
  for (const fps of [4, 30, 60, 144]) {
    const { state, run } = rig(beats);
    run(9.5, 1, fps);
    assertEquals(state.played.map(({ at }) => at), [0, 1, 2, 3, 0, 1, 2, 3, 0, 1]);
    state.played.forEach(({ when }, beat) => assertAlmostEquals(when, 100 + beat, 1e-6));
  }
});

Deno.test("an audio clock that jitters by 10 ms moves notes by under 3", () => {
  const { state, run } = rig(beats);
  run(7.5, 1, 60, 0.01);
  assertEquals(state.played.length, 8);
  state.played.forEach(({ when }, beat) => assertAlmostEquals(when, 100 + beat, 0.003));
});

Deno.test("notes are played early by the latency, or late by an offset", () => {
  for (const lead of [0.2, -0.2]) {
    const { state, run } = rig(beats, lead);
    run(2.4);
    assertEquals(state.played.length, 3);
    assertAlmostEquals(state.played[2].when, 102 - lead, 1e-6);
  }
});

Deno.test("a jump drops what was scheduled, and a pause plays nothing", () => {
  const { state, run } = rig(beats);
  run(0.9);
  state.seconds = 2.5;
  run(1.4);
  run(3, 0);
  assertEquals(state.played.map(({ at }) => at), [0, 3]);
  assertAlmostEquals(state.played[1].when, 101.4, 1e-6);
});

Deno.test("a jump into a held note plays the rest of it", () => {
  const { state, run } = rig(new Score([note(0, 3)], 4));
  state.seconds = 2;
  run(0.5);
  assertEquals(state.played.length, 1);
  assertAlmostEquals(state.played[0].length, 1, 0.05);
});

Deno.test("fast-forward keeps the long notes and leaves out the short", () => {
  const { state, run } = rig(new Score([note(1), note(8, 2)], 40));
  run(2, 8);
  assertEquals(state.played.map(({ at, length }) => [at, length]), [[8, 0.25]]);
  assertAlmostEquals(state.played[0].when, 101, 1e-6);
});

Deno.test("dragging a stopped playhead sounds the music under it, but no warnings", () => {
  for (const bus of ["music", "warnings"] as const) {
    const { state, run } = rig(new Score(beats.notes, 4, bus));
    run(0.5, 0);
    assertEquals(state.played, []);
    state.seconds = 2.1;
    run(0.5, 0);
    assertEquals(state.played.map(({ at }) => at), bus === "music" ? [2] : []);
    assert(state.played.every(({ length }) => length < 0.2));
  }
});
