import { actionStarted, App, AssetServer, type Color, defaultPlugins } from "@ghostlight/engine";
import { defineActions, EffectAsset, Emitter, Input, inputContext } from "@ghostlight/engine";
import { pageStylePlugin, PointLight, Startup, Transform, Update } from "@ghostlight/engine";
import { Viewport, type World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function effectsPlugin(app: App): void {
  app.addPlugins(inputContext(Actions));
  app.addSystems(Startup, spawnScene);
  app.addSystems(Update, explode, { runIf: actionStarted(Actions.explode) });
}

const Actions = defineActions("effects", {
  explode: { label: "Explode", bindings: ["MouseLeft", "TouchTap"] },
});

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/gala/floor.svg", 0.2);
  const effect = world.resource(AssetServer).load(EffectAsset, "effects/fountain.effect.jsonc");
  const colors: Color[] = [[1, 0.45, 0.7], [0.4, 0.8, 1], [1, 0.75, 0.3]];
  colors.forEach((color, index) => {
    const at = { x: 120 * (index - 1), y: 45 };
    spawnProp(
      world,
      "sprites/sanctum/font.svg",
      at,
      new PointLight({ color, intensity: 4, range: 130 }),
    );
    world.spawn(
      new Transform({ x: at.x, y: at.y - 6, z: 1 }),
      new Emitter({ effect, tint: color }),
    );
  });
}

function explode(world: World): void {
  const at = world.resource(Viewport).windowToWorld(world.resource(Input).pointer);
  const effect = world.resource(AssetServer).load(EffectAsset, "effects/blast.effect.jsonc");
  // An effect that is made only of bursts despawns its entity when it is over.
  world.spawn(new Transform({ ...at, z: 2 }), new Emitter({ effect }));
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, effectsPlugin)
  .run();
