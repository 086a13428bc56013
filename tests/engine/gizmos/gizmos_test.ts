import { assertEquals } from "@std/assert";
import { App, defaultPlugins, Gizmos, gizmosPlugin, GlobalTransform } from "../../../mod.ts";

Deno.test("gizmos are placed in the world, last one frame, and can be turned off", () => {
  const app = new App().addPlugins(defaultPlugins(), gizmosPlugin),
    gizmos = app.world.resource(Gizmos);
  const on = Object.assign(new GlobalTransform(), { x: 10, xx: 0, xy: 2, yx: -2, yy: 0 });
  gizmos.line({ x: 1, y: 0 }, { x: 0, y: 1 }, { on });
  assertEquals(gizmos.shapes[0].points, [{ x: 10, y: 2 }, { x: 8, y: 0 }]);
  app.update();
  gizmos.enabled = false;
  gizmos.circle(on, 5);
  assertEquals(gizmos.shapes, []);
});
