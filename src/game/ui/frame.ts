import type { World } from "../../../mod.ts";
import { View } from "../arenas/mod.ts";

/** Has the camera fit its view inside an empty element, wherever the layout puts that. */
export function frameCamera(world: World, stage: HTMLElement): HTMLElement {
  const view = world.resource(View);
  let isFirst = true;
  const observer = new ResizeObserver(() => {
    if (!stage.isConnected) return observer.disconnect();
    const { top, right, bottom, left } = stage.getBoundingClientRect();
    Object.assign(view.insets, {
      top,
      left,
      right: innerWidth - right,
      bottom: innerHeight - bottom,
    });
    if (isFirst) view.cuts++;
    isFirst = false;
  });
  observer.observe(stage);
  return stage;
}
