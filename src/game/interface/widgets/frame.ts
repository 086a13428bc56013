import type { World } from "../../../../mod.ts";
import { View } from "../../world/arenas/mod.ts";

/** Has the camera fit its view inside an empty element, wherever the layout puts that. */
export function frameCamera(world: World, stage: HTMLElement): HTMLElement {
  const view = world.resource(View);
  const measure = () => {
    if (!stage.isConnected) return observer.disconnect();
    const { top, right, bottom, left } = stage.getBoundingClientRect();
    Object.assign(view.insets, {
      top,
      left,
      right: innerWidth - right,
      bottom: innerHeight - bottom,
    });
  };
  const observer = new ResizeObserver(measure);
  observer.observe(stage);
  // An observer reports only after the frame is drawn; a command runs as soon as this is mounted.
  world.commands.queue(measure);
  return stage;
}
