import {
  App,
  AssetServer,
  type AssetSource,
  defaultPlugins,
  loadCollection,
} from "../../../mod.ts";
import { GlobalTransform, Sprite } from "../../../mod.ts";
import { type Arena, Arenas, Playback, View } from "../../../src/game/arenas/mod.ts";
import { arenasPlugin } from "../../../src/game/arenas/plugin.ts";
import { loadTheme } from "../../../src/game/arenas/themes.ts";
import { Content, contentPlugin, RaidAsset } from "../../../src/game/content/mod.ts";
import { sceneryPlugin } from "../../../src/game/scenery/mod.ts";
import { visit } from "../../../src/game/session/stage.ts";
import { Settings } from "../../../src/game/settings/settings.ts";
import { Menu, Screen } from "../../../src/game/states.ts";
import { standInImages } from "../../engine/particles/stand_in_images.ts";

/** A sprite on show, as plain data. */
export interface Shown extends Pick<Sprite, "alpha" | "emission" | "backdrop"> {
  path: string;
  place: GlobalTransform;
}

/** The arenas and their scenery, paused, with no page. */
export class Theatre {
  readonly app: App;
  readonly assets: AssetServer;

  constructor(source: AssetSource) {
    this.app = new App().addPlugins(defaultPlugins({ assets: source })).initResource(Settings)
      .initResource(View)
      .addPlugins(contentPlugin, arenasPlugin, sceneryPlugin)
      .initState(Screen.Raid).initState(Menu.None);
    this.assets = this.app.world.resource(AssetServer).addLoader(standInImages);
  }

  async show(id: string): Promise<Arena> {
    const { world } = this.app;
    await loadCollection(world, Content);
    visit(
      world,
      [await this.assets.ready(this.assets.load(RaidAsset, `raids/${id}.raid.jsonc`))],
      id,
    );
    world.resource(Playback).paused = true;
    const arena = world.resource(Arenas).get(id)!;
    await loadTheme(world, arena);
    this.frame();
    return arena;
  }

  /** Runs a frame, throws what any system threw, and lists the sprites on show. */
  frame(seconds = 0): Shown[] {
    const errors: unknown[] = [];
    this.app.setErrorHandler((error) => errors.push(error)).update(seconds);
    if (errors.length > 0) throw errors[0];
    return this.app.world.query(Sprite, GlobalTransform).all().filter(([, place]) => place.visible)
      .map(([{ image, alpha, emission, backdrop }, place]) => (
        { path: image?.path ?? "", alpha, emission, backdrop, place: { ...place } }
      ));
  }
}
