/** The groups that sounds are mixed in. Each has its own volume and its own voices. */
export type Bus = "music" | "effects" | "warnings";

/** One oscillator with its envelope and filter. Times are seconds, frequencies hertz. */
export interface Layer {
  /** A basic wave, white noise, or the strengths of the harmonics from the first up. */
  readonly wave: "sine" | "triangle" | "square" | "sawtooth" | "noise" | readonly number[];
  /** Its frequency. An instrument is written as it would play the A at 440. */
  readonly pitch: number;
  /** The frequency it slides to while it decays. */
  readonly slide?: number;
  /** Its peak level, from 0 to 1. */
  readonly gain: number;
  /** Time before it begins. */
  readonly delay: number;
  /** Time to rise to the peak. */
  readonly attack: number;
  /** Time to fall from the peak to the sustained level. */
  readonly decay: number;
  /** The share of the peak that is kept while the sound is held. */
  readonly sustain: number;
  /** Time to fade once a sustained sound is let go. */
  readonly release: number;
  /** Doubles the oscillator, this many cents either side. */
  readonly detune?: number;
  /** A wobble of the pitch: hertz and cents. */
  readonly vibrato?: readonly [rate: number, cents: number];
  /** Frequency modulation that fades with the decay, for bells and metal. */
  readonly fm?: readonly [ratio: number, index: number];
  /** A filter, whose cutoff sweeps to `to` during the decay. */
  readonly filter?: {
    readonly type: "lowpass" | "highpass" | "bandpass";
    readonly cutoff: number;
    readonly to?: number;
    readonly q: number;
  };
  /** Plays it once for each of these semitone offsets, `every` seconds apart. */
  readonly notes: readonly number[];
  /** The time between `notes`. */
  readonly every: number;
}

/** Something to play: layers that are synthesised when it plays, or a recording. */
export class Sound {
  /** `length` is how long sustained layers are held when nothing else says. */
  constructor(
    readonly source: readonly Layer[] | AudioBuffer,
    readonly bus: Bus = "effects",
    readonly length: number = 0.5,
  ) {}

  /** Whether it lasts for as long as it is held. */
  get sustained(): boolean {
    return "some" in this.source && this.source.some((layer) => layer.sustain > 0);
  }
}

/** A sound at a moment of a score. */
export interface Note {
  /** Seconds from the start. */
  readonly time: number;
  /** Seconds it is held. */
  readonly length: number;
  /** What it plays. */
  readonly sound: Sound;
  /** A factor on the sound's frequencies: 2 is an octave up. */
  readonly pitch: number;
  /** A factor on its level. */
  readonly volume: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
}

/** Notes that repeat every `duration` seconds: a piece of music, or any sounds on a timetable. */
export class Score {
  /** The notes, earliest first. */
  readonly notes: readonly Note[];

  /** Takes notes in any order. */
  constructor(notes: readonly Note[], readonly duration: number, readonly bus: Bus = "music") {
    if (!(duration > 0)) throw new RangeError(`A score must last above 0 seconds, not ${duration}`);
    this.notes = notes.toSorted((a, b) => a.time - b.time);
  }
}
