import { isTextField } from "../input/keyboard.ts";
import type { Input } from "../input/mod.ts";
import { back, confirm, cycle, move } from "./navigation.ts";
import type { UiRoot } from "./root.ts";
import type { Direction } from "./spatial.ts";

const DIRECTIONS: Readonly<Record<string, Direction | undefined>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  KeyW: "up",
  KeyS: "down",
  KeyA: "left",
  KeyD: "right",
};

/**
 * Menu keys are not actions. They act inside the event, so they keep their order with the
 * browser's own Enter and Space however slow the frames, and no rebinding can take them away.
 */
export function listenToMenuKeys(root: UiRoot, input: Input): void {
  document.addEventListener("keydown", (event) => {
    const { scope } = root;
    const { target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
    if (!scope || input.capturing || defaultPrevented || ctrlKey || metaKey || altKey) return;
    const ours = target === document.body || (target instanceof Node && scope.contains(target));
    if (!ours) return;
    input.device = "keyboard";
    if (handleKey(event, root, scope)) event.preventDefault();
  });
}

function handleKey(event: KeyboardEvent, root: UiRoot, scope: HTMLElement): boolean {
  const { code, target } = event;
  if (code === "Escape") return event.repeat || back(root);
  if (code === "Tab") {
    // Outside a modal, Tab is the browser's and may leave the page; the game must not see it.
    if (root.modal) cycle(scope, event.shiftKey ? -1 : 1);
    else event.stopPropagation();
    return root.modal;
  }
  if (isTextField(target)) {
    const leaves = target instanceof HTMLInputElement && /^Arrow(Up|Down)/.test(code);
    if (!leaves) return false;
  }
  if (/^(Enter|Space)$/.test(code) && target instanceof Element && target.matches("div, li")) {
    if (!event.repeat) confirm();
    return true;
  }
  const direction = DIRECTIONS[code];
  if (direction) move(scope, direction);
  return direction !== undefined;
}
