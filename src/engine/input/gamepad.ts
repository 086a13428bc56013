import { PAD_BUTTONS } from "./controls.ts";
import type { Input } from "./input.ts";
import { Stick } from "./stick.ts";

/** Worn triggers rest a little above zero. */
const TRIGGER_DEAD_ZONE = 0.15;

/** What is read from a browser's `Gamepad`. */
export interface Pad {
  readonly buttons: readonly { readonly value: number }[];
  readonly axes: readonly number[];
}

/** Feeds the changes of all connected pads, as if they were one, to the input. */
export class PadReader {
  readonly #buttons = PAD_BUTTONS.map(() => 0);
  readonly #left = new Stick("Stick");
  readonly #right = new Stick("RightStick");

  read(input: Input, pads: readonly (Pad | null)[]): void {
    for (let index = 0; index < PAD_BUTTONS.length; index++) {
      let value = 0;
      for (const pad of pads) value = Math.max(value, pad?.buttons[index]?.value ?? 0);
      if (value < TRIGGER_DEAD_ZONE) value = 0;
      if (value !== this.#buttons[index]) input.press(PAD_BUTTONS[index], value);
      this.#buttons[index] = value;
    }
    this.#left.tilt(input, furthest(pads, 0), furthest(pads, 1));
    this.#right.tilt(input, furthest(pads, 2), furthest(pads, 3));
  }
}

function furthest(pads: readonly (Pad | null)[], axis: number): number {
  let result = 0;
  for (const pad of pads) {
    const value = pad?.axes[axis] ?? 0;
    if (Math.abs(value) > Math.abs(result)) result = value;
  }
  return result;
}

const NO_PADS: readonly Pad[] = [];

/** The connected pads: none headless, or in a frame whose permissions policy forbids them. */
export function connectedPads(): readonly (Pad | null)[] {
  try {
    return navigator.getGamepads?.() ?? NO_PADS;
  } catch {
    return NO_PADS;
  }
}
