import {
  actionStarted,
  type App,
  ChildOf,
  defineActions,
  inputContext,
  Sprite,
  Transform,
  Update,
  Visibility,
  type World,
} from "../../mod.ts";
import { Body } from "./body.ts";

/** For development builds: F3 draws the outline of every body, as the physics sees it. */
export function colliderGizmosPlugin(app: App): void {
  app.addPlugins(inputContext(GizmoControls)).initResource(Gizmos);
  app.addSystems(Update, toggleGizmos, { runIf: actionStarted(GizmoControls.colliders) });
  app.addSystems(Update, outlineNewBodies);
}

const GizmoControls = defineActions("gizmos", {
  colliders: { label: "Show colliders", bindings: ["F3"] },
});

class Gizmos {
  shown = false;
}

class Edge {}

function toggleGizmos(world: World): void {
  const gizmos = world.resource(Gizmos);
  gizmos.shown = !gizmos.shown;
  world.query(Visibility).with(Edge).each((visibility) => visibility.visible = gizmos.shown);
}

function outlineNewBodies(world: World): void {
  world.query(Body).added(Body).each(({ outline }, entity) => {
    outline.forEach(([x, y], index) => {
      const [toX, toY] = outline[(index + 1) % outline.length];
      const width = Math.hypot(toX - x, toY - y);
      world.commands.spawn(
        new Edge(),
        new ChildOf(entity),
        new Transform({ x, y, z: 10, rotation: Math.atan2(toY - y, toX - x) }),
        new Sprite({ width, height: 1.5, anchorX: 0, tint: [0.2, 1, 0.3], glow: 1 }),
        new Visibility(world.resource(Gizmos).shown),
      );
    });
  });
}
