import { type Action, defineActions } from "../input/mod.ts";

/** What the player can do in a menu. */
export type MenuAction = "up" | "down" | "left" | "right" | "confirm" | "back";

/** The gamepad buttons that work menus, for a controls screen to rebind. */
export const MenuButtons: Readonly<Record<MenuAction, Action>> = defineActions("menu", {
  up: { label: "Menu up", bindings: ["PadUp", "StickUp"], repeat: true },
  down: { label: "Menu down", bindings: ["PadDown", "StickDown"], repeat: true },
  left: { label: "Menu left", bindings: ["PadLeft", "StickLeft"], repeat: true },
  right: { label: "Menu right", bindings: ["PadRight", "StickRight"], repeat: true },
  confirm: { label: "Confirm", bindings: ["PadA"] },
  back: { label: "Back", bindings: ["PadB"] },
});

/**
 * The keys that work menus, for a controls screen to rebind. They send no action events. Tab, Enter
 * and Space also work unless they are bound to something else here, so nobody is locked out.
 */
export const MenuKeys: Readonly<Record<MenuAction, Action>> = defineActions("menuKeys", {
  up: { label: "Menu up", bindings: ["ArrowUp", "KeyW"] },
  down: { label: "Menu down", bindings: ["ArrowDown", "KeyS"] },
  left: { label: "Menu left", bindings: ["ArrowLeft", "KeyA"] },
  right: { label: "Menu right", bindings: ["ArrowRight", "KeyD"] },
  confirm: { label: "Confirm", bindings: ["Enter", "Space"] },
  back: { label: "Back", bindings: ["Escape"] },
});
