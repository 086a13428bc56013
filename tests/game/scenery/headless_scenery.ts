import {
  App,
  AssetServer,
  type AssetSource,
  defaultPlugins,
  loadCollection,
} from "../../../mod.ts";
import { GlobalTransform, Sprite } from "../../../mod.ts";
import { sceneryPlugin } from "../../../src/game/presentation/scenery/plugin.ts";
import { arenasPlugin } from "../../../src/game/session/arenas_plugin.ts";
import { visitRaids } from "../../../src/game/session/load_guild.ts";
import { loadTheme } from "../../../src/game/world/arenas/load_theme.ts";
import { type Arena, Arenas, Playback, View } from "../../../src/game/world/arenas/mod.ts";
import { Content, contentPlugin, RaidAsset } from "../../../src/game/world/content/mod.ts";
import { Settings } from "../../../src/game/world/settings/settings.ts";
import { Menu, Screen } from "../../../src/game/world/states.ts";
import { standInImages } from "../../engine/particles/stand_in_images.ts";

/** A sprite on show, as plain data. */
export interface Shown extends Pick<Sprite, "alpha" | "emission" | "backdrop"> {
  path: string;
  place: GlobalTransform;
}

/** The arenas and their scenery, paused, with no page. */
export class HeadlessScenery {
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
    visitRaids(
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
