export const VIEW_MODES = ["close", "arena", "overview"] as const;
export type ViewMode = typeof VIEW_MODES[number];

/** What the camera is asked to show. */
export class View {
  mode: ViewMode = "arena";
  /** The mode that leaving the overview returns to. */
  home: ViewMode = "arena";
  /** How many times nearer the close view is than the arena view. */
  zoom = 2;
  /** CSS pixels at each edge of the window that the HUD covers. */
  readonly insets = { top: 0, right: 0, bottom: 0, left: 0 };
  /** Rises when the camera should arrive at once instead of gliding, as on a new screen. */
  cuts = 0;
}
