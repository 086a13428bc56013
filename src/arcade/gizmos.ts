import {
  actionStarted,
  type App,
  defineActions,
  Gizmos,
  GlobalTransform,
  inputContext,
  PostUpdate,
  RenderSet,
  Update,
  type World,
} from "../../mod.ts";
import { Body } from "./body.ts";

/** For development builds, with `gizmosPlugin`: F3 outlines every body, as the physics sees it. */
export function colliderGizmosPlugin(app: App): void {
  app.addPlugins(inputContext(GizmoControls)).initResource(Colliders);
  app.addSystems(Update, toggleColliders, { runIf: actionStarted(GizmoControls.colliders) });
  app.addSystems(PostUpdate, outlineBodies, {
    inSet: RenderSet.Extract,
    runIf: (world) => world.resource(Colliders).shown,
  });
}

const GizmoControls = defineActions("gizmos", {
  colliders: { label: "Show colliders", bindings: ["F3"] },
});

class Colliders {
  shown = false;
}

function toggleColliders(world: World): void {
  const colliders = world.resource(Colliders);
  colliders.shown = !colliders.shown;
}

function outlineBodies(world: World): void {
  const gizmos = world.resource(Gizmos);
  world.query(Body, GlobalTransform).each(({ outline }, on) => {
    gizmos.polygon(outline.map(([x, y]) => ({ x, y })), { color: [0.2, 1, 0.3], on });
  });
}
