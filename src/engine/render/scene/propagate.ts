import { ChildOf, Children, type Entity, type World } from "../../ecs/mod.ts";
import { GlobalTransform, Transform, Visibility } from "./transform.ts";

interface Node {
  local: Transform;
  global: GlobalTransform;
  visibility: Visibility | undefined;
  parent: GlobalTransform;
  /** The index just past its last descendant. */
  end: number;
}

const ORIGIN = Object.assign(new GlobalTransform(), { visible: true });

/** The hierarchy as one list, parents first, so that a frame walks it with no look-ups. */
export class FlatHierarchy {
  readonly nodes: Node[] = [];
  revision = -1;
  #count = 0;

  rebuild(world: World): void {
    const add = (entity: Entity): void => this.#add(world, entity, ORIGIN);
    this.#count = 0;
    world.query().with(Transform).without(ChildOf).each(add);
    world.query().with(Children).without(Transform).without(ChildOf).each(add);
    this.nodes.length = this.#count;
    this.revision = world.revision;
  }

  #add(world: World, entity: Entity, parent: GlobalTransform): void {
    const local = world.get(entity, Transform), global = world.get(entity, GlobalTransform);
    let node: Node | undefined;
    if (local && global) {
      node = this.nodes[this.#count++] ??= { local, global, visibility: undefined, parent, end: 0 };
      node.local = local;
      node.global = global;
      node.visibility = world.get(entity, Visibility);
      node.parent = parent;
    }
    const children = world.get(entity, Children);
    if (children) {
      for (const child of children.entities) this.#add(world, child, node?.global ?? parent);
    }
    if (node) node.end = this.#count;
  }
}

export function propagateTransforms(world: World): void {
  const hierarchy = world.resource(FlatHierarchy), { nodes } = hierarchy;
  const restructured = hierarchy.revision !== world.revision;
  if (restructured) hierarchy.rebuild(world);
  for (let at = 0; at < nodes.length;) {
    const { local, global, visibility, parent, end } = nodes[at], wasVisible = global.visible;
    global.visible = parent.visible && visibility?.visible !== false;
    if (global.visible) compose(parent, local, global);
    // A subtree that stays hidden is skipped, unless something visible may have been moved into it.
    at = global.visible || wasVisible || restructured ? at + 1 : end;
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
