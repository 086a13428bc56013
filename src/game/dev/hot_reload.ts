import {
  type App,
  AssetAdded,
  AssetFailed,
  AssetModified,
  AssetRemoved,
  AssetServer,
  Update,
  type World,
} from "../../../mod.ts";
import { followDevServer } from "./link.ts";
import { showFaults } from "./overlay.ts";
import { changedKeys } from "./snapshot.ts";

/** Applies saved assets and shaders to the running game, and shows what is wrong with them. */
export function hotReloadPlugin(app: App): void {
  app.addSystems(Update, showAssetFaults);
  followDevServer(async (now, before) => {
    const { world } = app;
    //SHADERS
    const paths = changedKeys(before.assets, now.assets);
    if (paths.length === 0) return;
    const assets = world.resource(AssetServer);
    await assets.reload(...paths);
    showFaults("assets", assets.faults());
  });
}

const ASSET_EVENTS = [AssetAdded, AssetModified, AssetRemoved, AssetFailed];

function showAssetFaults(world: World): void {
  let events = 0;
  for (const type of ASSET_EVENTS) events += world.read<object>(type).length;
  if (events > 0) showFaults("assets", world.resource(AssetServer).faults());
}
