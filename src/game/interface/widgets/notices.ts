import { button, el, UiNode, type World } from "../../../../mod.ts";
import { icon } from "./icons.ts";

/** Warnings that stay on every screen until they are dismissed. Each topic has at most one. */
class Notices {
  readonly element = el("aside.notices", { "aria-label": "Notices" });
  readonly byTopic = new Map<string, HTMLElement>();

  constructor(world: World) {
    world.spawn(new UiNode(this.element));
  }
}

export function showNotice(
  world: World,
  topic: string,
  text: string,
  ...actions: HTMLElement[]
): void {
  dismissNotice(world, topic);
  const dismiss = button(icon("close"), (world) => dismissNotice(world, topic), {
    class: "quiet",
    "aria-label": "Dismiss",
  });
  const notice = el(
    "div.notice",
    icon("warning"),
    el("p", { role: "alert" }, text),
    actions,
    dismiss,
  );
  const { element, byTopic } = world.initResource(Notices);
  byTopic.set(topic, element.appendChild(notice));
}

export function dismissNotice(world: World, topic: string): void {
  world.tryResource(Notices)?.byTopic.get(topic)?.remove();
}
