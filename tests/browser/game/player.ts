import { assertEquals } from "@std/assert";
import {
  type Browser,
  openTab,
  type Page,
  type Tab,
  type TabOptions,
  until,
} from "../../../src/tools/browser/mod.ts";

declare global {
  /** Runs one display frame, `seconds` after the last. */
  function nextFrame(seconds: number): void;
}

/** The longest frame that the game's clock catches up on in full. */
const LONG_FRAME = 0.25;
const KEY_FRAME = 0.15;

/** Hands the page's display refresh to the test. */
function holdFrames(): void {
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

/**
 * Somebody at the game: real keys and fingers, and eyes on the page. Frames pass only when asked
 * for, so a slow machine plays the same game as a fast one.
 */
export class Player implements AsyncDisposable {
  constructor(
    readonly page: Page,
    readonly errors: string[],
    readonly close: () => PromiseLike<void>,
  ) {}

  static async open(browser: Browser, url: string, options: TabOptions = {}): Promise<Player> {
    const tab: Tab = await openTab(browser, url, {
      viewport: { width: 1000, height: 520 },
      // A quarter of the pixels, which is most of the time that software rendering takes.
      deviceScaleFactor: 0.5,
      reducedMotion: "reduce",
      ...options,
      prepare: async (page) => {
        await page.context().addInitScript(holdFrames);
        await options.prepare?.(page);
      },
    });
    return new Player(tab.page, tab.errors, () => tab[Symbol.asyncDispose]());
  }

  /** The same person, in another tab of the same browser profile. */
  async inNewTab(url: string): Promise<Player> {
    const page = await this.page.context().newPage();
    await page.goto(url);
    return new Player(page, this.errors, () => page.close());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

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

  /** Presses the button with this name, by finger on a touch screen and otherwise by mouse. */
  async choose(name: string | RegExp): Promise<void> {
    const button = this.page.locator("#ui > :not([inert])").getByRole("button", { name }).first();
    await this.until(() => button.isVisible(), `the button ${name}`);
    const hasTouch = await this.page.evaluate(() => navigator.maxTouchPoints > 0);
    await (hasTouch ? button.tap() : button.click());
    await this.frame();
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

  /** The names on the timeline's lanes. */
  async lanes(): Promise<string[]> {
    return (await this.read(".take-lanes .lane-name")).split("\n").filter(Boolean);
  }
}
