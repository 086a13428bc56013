/** Whether an entity and its descendants are drawn. A hidden subtree costs nothing. */
export class Visibility {
  /** Visible unless told otherwise. */
  constructor(public visible = true) {}
}

/** Where an entity is in the world, worked out in `PostUpdate`. Stale while it is hidden. */
export class GlobalTransform {
  /** World position. */
  x = 0;
  /** World position; Y points down. */
  y = 0;
  /** The sum of `z` down the hierarchy. */
  z = 0;
  /** The local X axis is (`xx`, `xy`) in the world. */
  xx = 1;
  /** See `xx`. */
  xy = 0;
  /** The local Y axis is (`yx`, `yy`) in the world. */
  yx = 0;
  /** See `yx`. */
  yy = 1;
  /** Whether it and all its ancestors are visible. */
  visible = false;
}

/** Position, rotation and scale, relative to the parent if there is one. */
export class Transform {
  /** The components that are added with this one, if they are missing. */
  static readonly requires: readonly (new () => object)[] = [GlobalTransform, Visibility];
  /** World units to the right. */
  x = 0;
  /** World units down. */
  y = 0;
  /** Higher is drawn later. */
  z = 0;
  /** Radians, clockwise. */
  rotation = 0;
  /** Along the local X axis. */
  scaleX = 1;
  /** Along the local Y axis. */
  scaleY = 1;

  /** Takes any of the fields. */
  constructor(fields?: Partial<Transform>) {
    Object.assign(this, fields);
  }
}
