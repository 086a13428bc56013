import { ChildOf, Children, type Entity, type World } from "../../ecs/mod.ts";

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
  /** Added with it. */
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

const ORIGIN = Object.assign(new GlobalTransform(), { visible: true });

export function propagateTransforms(world: World): void {
  const roots = world.query(Transform, GlobalTransform, Visibility).without(ChildOf);
  roots.without(Children).each(placeRoot);
  world.query(Children).without(ChildOf).each((_, root) => placeTree(world, root, ORIGIN));
}

function placeRoot(local: Transform, global: GlobalTransform, { visible }: Visibility): void {
  global.visible = visible;
  if (visible) compose(ORIGIN, local, global);
}

function placeTree(world: World, entity: Entity, parent: GlobalTransform): void {
  const local = world.get(entity, Transform), global = world.get(entity, GlobalTransform);
  if (local && global) {
    const wasVisible = global.visible;
    global.visible = parent.visible && world.get(entity, Visibility)?.visible !== false;
    if (global.visible) compose(parent, local, global);
    else if (!wasVisible) return;
  }
  const children = world.get(entity, Children);
  if (children) {
    for (const child of children.entities) {
      placeTree(world, child, global ?? parent);
    }
  }
}

function compose(parent: GlobalTransform, local: Transform, out: GlobalTransform): void {
  const turned = local.rotation !== 0;
  const cos = turned ? Math.cos(local.rotation) : 1, sin = turned ? Math.sin(local.rotation) : 0;
  out.x = parent.x + parent.xx * local.x + parent.yx * local.y;
  out.y = parent.y + parent.xy * local.x + parent.yy * local.y;
  out.z = parent.z + local.z;
  out.xx = (parent.xx * cos + parent.yx * sin) * local.scaleX;
  out.xy = (parent.xy * cos + parent.yy * sin) * local.scaleX;
  out.yx = (parent.yx * cos - parent.xx * sin) * local.scaleY;
  out.yy = (parent.yy * cos - parent.xy * sin) * local.scaleY;
}
