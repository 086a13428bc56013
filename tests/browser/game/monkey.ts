/** Runs in the page: presses keys and works widgets at random. Returns the screens it saw. */
export async function monkey(
  { seed, inputs }: { seed: number; inputs: number },
): Promise<string[]> {
  const INPUTS_A_FRAME = 5;
  const KEYS =
    ("KeyW KeyA KeyS KeyD Digit1 Digit2 KeyR KeyR KeyF KeyF KeyE KeyC KeyM KeyZ KeyY KeyT KeyP KeyG Tab " +
      "Delete Space Comma Period Home Minus Equal BracketLeft BracketRight PageUp PageDown Enter Escape Escape F6")
      .split(" ");
  // These leave the page, or wait on a dialog of the browser's own.
  const OUTSIDE = /Export|Import|Reload|Fullscreen/;
  const random = (below: number) => (seed = seed * 48271 % 2147483647) % below;
  const screens = new Set<string>();

  function pressKey(): void {
    const code = KEYS[random(KEYS.length)], target = document.activeElement ?? document.body;
    for (const type of random(8) ? ["keydown", "keyup"] : ["keydown"]) {
      target.dispatchEvent(
        new KeyboardEvent(type, { code, key: code, bubbles: true, cancelable: true }),
      );
    }
  }

  function workWidget(): void {
    const widgets = [
      ...document.querySelectorAll<HTMLElement>(
        "#ui > :not([inert]) :is(button, input, select, .fall)",
      ),
    ]
      .filter((each) =>
        each.checkVisibility() && !OUTSIDE.test((each.closest("label") ?? each).textContent)
      );
    const widget = widgets[random(widgets.length)];
    if (widget instanceof HTMLSelectElement) {
      // Any higher quality would only make the test slow.
      if (!widget.textContent.includes("Ultra")) widget.selectedIndex = random(widget.length);
    } else if (widget instanceof HTMLInputElement && widget.type !== "checkbox") {
      widget.value = ["", " ", "0", "60", "<b>"][random(5)];
    } else return widget?.click();
    widget.dispatchEvent(new Event("input", { bubbles: true }));
  }

  for (let count = 0; count < inputs;) {
    const { screen = "loading" } = document.documentElement.dataset;
    screens.add(screen);
    const burst = screen === "loading" ? 0 : 1 + random(2 * INPUTS_A_FRAME - 1);
    for (let i = 0; i < burst; i++, count++) {
      if (random(200) === 0) dispatchEvent(new Event("blur"));
      else if (random(screen === "raid" ? 12 : 2) === 0) workWidget();
      else pressKey();
    }
    nextFrame(burst > 0 ? 0.25 : 0);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return [...screens];
}
