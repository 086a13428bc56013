import { assertEquals } from "@std/assert";
import { until } from "../../../src/tools/browser/mod.ts";

declare global {
  /** Runs one display frame, `seconds` after the last. */
  function nextFrame(seconds: number): void;
}

/** The longest frame that the game's clock catches up on in full. */
const LONG_FRAME = 0.25;
const KEY_FRAME = 0.15;

/** Hands the page's display refresh to the test. */
export function holdFrames(): void {
  let waiting = new Map<number, FrameRequestCallback>(), now = 0, id = 0;
  globalThis.requestAnimationFrame = (callback) => (waiting.set(++id, callback), id);
  globalThis.cancelAnimationFrame = (id) => void waiting.delete(id);
  globalThis.nextFrame = (seconds) => {
    const due = waiting;
    waiting = new Map();
    now += seconds * 1000;
    for (const callback of due.values()) callback(now);
  };
}

/** The first time in some text, such as 1:05, in seconds. */
export function secondsIn(text: string): number {
  const [, minutes, seconds] = /(\d):(\d\d)/.exec(text)!;
  return 60 * Number(minutes) + Number(seconds);
}

/** As much of a page as Playwright and Puppeteer have in common. */
export interface KeyboardPage {
  evaluate<R>(run: () => R): Promise<R>;
  evaluate<R, A extends string | number>(run: (argument: A) => R, argument: A): Promise<R>;
  readonly keyboard: { press(key: string): Promise<void> };
}

/**
 * Somebody at the game with real keys, and eyes on the page. Frames pass only when asked for, so
 * a slow machine plays the same game as a fast one. The page must have run `holdFrames` first.
 */
export class Typist {
  constructor(readonly page: KeyboardPage) {}

  async frame(seconds = KEY_FRAME): Promise<void> {
    await this.page.evaluate((seconds) => nextFrame(seconds), seconds);
  }

  /** Lets game time pass. */
  async wait(seconds: number): Promise<void> {
    for (let left = seconds; left > 0; left -= LONG_FRAME) {
      await this.frame(Math.min(left, LONG_FRAME));
    }
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frame();
    }
  }

  /** Runs frames in which no time passes, until loading or saving has made something true. */
  until<T>(check: () => Promise<T>, awaited: string | (() => string)): Promise<NonNullable<T>> {
    return until(() => this.frame(0).then(check), awaited);
  }

  screen(): Promise<string | undefined> {
    return this.page.evaluate(() => document.documentElement.dataset.screen);
  }

  async reach(screen: string): Promise<void> {
    let shown: string | undefined;
    await this.until(
      async () => [screen, "error"].includes(`${shown = await this.screen()}`),
      () => `${screen}, not ${shown}`,
    );
    assertEquals(shown, screen, await this.read("body"));
  }

  /** The text of whatever matches, or "". */
  read(selector: string): Promise<string> {
    return this.page.evaluate((selector) => {
      return [...document.querySelectorAll(selector)].map((each) => each.textContent).join("\n");
    }, selector);
  }

  /** Waits for some text, while no game time passes. */
  async see(selector: string, text: RegExp): Promise<void> {
    let shown = "";
    await this.until(
      async () => text.test(shown = await this.read(selector)),
      () => `${text} in ${selector}: "${shown}"`,
    );
  }

  /** Plays on until some text shows. Fails if a whole cycle goes by first. */
  async playUntil(selector: string, text: RegExp): Promise<void> {
    for (let seconds = 0; !text.test(await this.read(selector)); seconds += LONG_FRAME) {
      if (seconds > 120) {
        throw new Error(`Never saw ${text} in ${selector}: "${await this.read(selector)}"`);
      }
      await this.frame(LONG_FRAME);
    }
  }

  /** Records and commits a short take for the selected hero. */
  async recordTake(): Promise<void> {
    await this.press("KeyR", "KeyR", "KeyW", "KeyW", "KeyF");
  }

  async saved(): Promise<void> {
    await this.until(
      () => this.page.evaluate(() => !("saving" in document.documentElement.dataset)),
      "the save",
    );
  }

  /** Where the playhead stands, in whole seconds. */
  async clock(): Promise<number> {
    return secondsIn(await this.read(".clock"));
  }

  /** The names of the heroes who have a lane on the timeline. */
  async lanes(): Promise<string[]> {
    return (await this.read(".take-lanes .take-name")).split("\n").filter(Boolean);
  }
}
