export const CAMERA_VIEWS = ["close", "arena", "overview"] as const;
export type CameraView = typeof CAMERA_VIEWS[number];

/** What the camera is asked to show. */
export class View {
  mode: CameraView = "arena";
  /** The mode that leaving the overview returns to. */
  home: CameraView = "arena";
  /** How many times nearer the close view is than the arena view. */
  zoom = 2;
  /** CSS pixels at each edge of the window that the HUD covers. */
  readonly insets = { top: 0, right: 0, bottom: 0, left: 0 };
  /** Rises when the camera should arrive at once instead of gliding, as on a new screen. */
  cuts = 0;
}
