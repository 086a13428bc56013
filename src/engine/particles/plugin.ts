import { type App, PostUpdate } from "../app/mod.ts";
import { AssetServer } from "../assets/mod.ts";
import type { World } from "../ecs/mod.ts";
import { RenderSet, RenderSettings } from "../render/mod.ts";
import { effectLoader } from "./effect.ts";
import { playEmitters } from "./emitter.ts";
import { SpritePool } from "./sprite_pool.ts";

/** Loads effect files, plays `Emitter`s, and keeps the `SpritePool`. */
export function particlesPlugin(app: App): void {
  app.initResource(SpritePool).initResource(RenderSettings);
  app.world.resource(AssetServer).addLoader(effectLoader);
  app.addSystems(PostUpdate, [playEmitters, endPooledFrame], {
    chain: true,
    after: RenderSet.Transforms,
    before: RenderSet.Extract,
  });
}

function endPooledFrame(world: World): void {
  world.resource(SpritePool).endFrame();
}
