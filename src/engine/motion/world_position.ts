import { ChildOf, type Entity, type World } from "../ecs/mod.ts";
import { type Vec2, vec2 } from "../math/mod.ts";
import { Transform } from "../render/mod.ts";

/**
 * Where a point of an entity is now. Until transforms have been passed down, `GlobalTransform` is
 * a frame old, and whatever followed it would shake.
 */
export function worldPosition(world: World, entity: Entity, point: Vec2 = { x: 0, y: 0 }): Vec2 {
  for (let up: Entity | undefined = entity; up !== undefined; up = world.get(up, ChildOf)?.parent) {
    const local = world.get(up, Transform);
    if (!local) continue;
    const scaled = { x: point.x * local.scaleX, y: point.y * local.scaleY };
    point = vec2.add(local, vec2.rotate(scaled, local.rotation));
  }
  return point;
}
