import {
  type App,
  AssetAdded,
  AssetFailed,
  AssetModified,
  AssetRemoved,
  AssetServer,
  inState,
  setState,
  Shaders,
  Update,
  type World,
} from "../../../mod.ts";
import { Screen } from "../states.ts";
import { followDevServer } from "./link.ts";
import { showFaults } from "./overlay.ts";
import { changedKeys } from "./snapshot.ts";

/** Applies saved assets and shaders to the running game, and shows what is wrong with them. */
export function hotReloadPlugin(app: App): void {
  app.addSystems(Update, showAssetFaults);
  followDevServer(async (now, before) => {
    const { world } = app;
    swapShaders(world, now.shaders, changedKeys(before.shaders, now.shaders));
    const paths = changedKeys(before.assets, now.assets);
    if (paths.length === 0) return;
    const assets = world.resource(AssetServer);
    await assets.reload(...paths);
    showFaults("assets", assets.faults());
    // The page was opened on a broken file, which this save may have mended.
    if (inState(Screen.Error)(world)) setState(world, Screen.Loading);
  });
}

/** Files whose saved source was refused. They are tried again, as the next edit may mend them. */
let refused: string[] = [];

function swapShaders(world: World, sources: Record<string, string>, changed: string[]): void {
  if (changed.length === 0) return;
  const files = [...new Set([...changed, ...refused])].filter((file) => file in sources);
  const faults = world.resource(Shaders).replace(
    Object.fromEntries(files.map((file) => [file, sources[file]])),
  );
  refused = faults.length > 0 ? files : [];
  showFaults("shaders", faults);
}

const ASSET_EVENTS = [AssetAdded, AssetModified, AssetRemoved, AssetFailed];

function showAssetFaults(world: World): void {
  let events = 0;
  for (const type of ASSET_EVENTS) events += world.read<object>(type).length;
  if (events > 0) showFaults("assets", world.resource(AssetServer).faults());
}
