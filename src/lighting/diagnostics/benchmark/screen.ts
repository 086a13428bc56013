import { el } from "../../../engine/ui/mod.ts";

/** A canvas that covers the page, with a caption. It takes all keys and clicks until it closes. */
export class BenchmarkScreen {
  readonly canvas = el("canvas", { "aria-hidden": true });
  readonly #opener = document.activeElement;
  readonly #caption = el("p", { role: "status" });
  readonly #stop = el("button", "Stop");
  readonly #dialog = el(
    "dialog.console-benchmark",
    // With a tab index it keeps the focus, and so the keys, when it is clicked.
    { "aria-label": "Benchmark", tabindex: -1 },
    this.canvas,
    el("div", this.#caption, this.#stop),
  );

  constructor() {
    const dialog = this.#dialog;
    // Fixed now, so that every level is drawn at one size even if the window changes.
    this.canvas.style.width = `${innerWidth}px`;
    this.canvas.style.height = `${innerHeight}px`;
    dialog.addEventListener("keydown", (event) => event.stopPropagation());
    this.#stop.addEventListener("click", () => dialog.close());
    document.body.append(dialog);
    dialog.showModal();
  }

  /** Whether the player has pressed Stop or Escape. */
  get stopped(): boolean {
    return !this.#dialog.open;
  }

  set caption(text: string) {
    this.#caption.textContent = text;
  }

  close(): void {
    this.#dialog.remove();
    // A dialog's own `close` gives a text field the focus back, but after a click not its caret.
    if (!(this.#opener instanceof HTMLElement)) return;
    this.#opener.blur();
    this.#opener.focus({ preventScroll: true });
  }
}
