import { learnKeyLabel } from "./controls.ts";
import type { Input } from "./input.ts";

/** A navigator with the Keyboard Map API, which only Chromium has. */
type Layouts = Navigator & { keyboard?: { getLayoutMap(): Promise<Map<string, string>> } };

const SCROLL_KEYS = /^(Space|Arrow|Page|Home|End)/;
const MODIFIER_KEYS = /^(Shift|Control|Alt|Meta)/;
const PRESS_KEYS = /^(Space|Enter|NumpadEnter)$/;
const PRESSABLE = "button, a[href], summary, select, input:not([type=range])";
const TEXT_FIELD = "textarea, [contenteditable], " +
  "input:not([type=range], [type=checkbox], [type=radio], [type=file], [type=button])";

/** Whether keys sent to `target` are typing. */
export function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(TEXT_FIELD);
}

/** Feeds keys to the input by physical position. The browser keeps those that are not bound. */
export function listenToKeyboard(input: Input, isBound: (control: string) => boolean): void {
  const down = new Set<string>();

  addEventListener("keydown", (event) => {
    const { code, target } = event;
    if (!code || event.defaultPrevented) return;
    const control = chord(event);
    if (control === code) learnKeyLabel(code, event.key);
    if (input.capturing) {
      // A lone modifier is the start of a chord.
      if (MODIFIER_KEYS.test(code)) return;
    } else if (isTextField(target)) {
      return;
    } else if (PRESS_KEYS.test(code) && target instanceof Element && target.matches(PRESSABLE)) {
      // The widget takes the press, but a key still held from the screen before must not count.
      if (event.repeat) event.preventDefault();
      return;
    }
    // Scrolling keys would move the page around an embedding frame.
    const scrolls = control === code && SCROLL_KEYS.test(code);
    if (input.capturing || scrolls || isBound(control)) event.preventDefault();
    if (event.repeat) return;
    down.add(code);
    input.press(control);
  });

  addEventListener("keyup", ({ code }) => {
    // macOS sends no keyup for keys let go while Command is down.
    for (const released of code.startsWith("Meta") ? down : [code]) {
      if (down.delete(released)) input.release(released);
    }
  }, { capture: true });

  addEventListener("blur", () => input.loseFocus());
  document.addEventListener("visibilitychange", () => document.hidden && input.loseFocus());

  const { keyboard }: Layouts = navigator;
  keyboard?.getLayoutMap().then(
    (layout) => layout.forEach((printed, code) => learnKeyLabel(code, printed)),
    () => {}, // Refused inside frames: labels are then learnt as keys are pressed.
  );
}

function chord({ code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  if (MODIFIER_KEYS.test(code)) return code;
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${
    shiftKey ? "Shift+" : ""
  }${code}`;
}
