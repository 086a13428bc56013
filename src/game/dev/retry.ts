import {
  type App,
  AssetAdded,
  AssetServer,
  inState,
  setState,
  Update,
  type World,
} from "../../../mod.ts";
import { Screen } from "../world/states.ts";

/** Leaves the error screen once the broken file that led there has been fixed and saved. */
export function retryPlugin(app: App): void {
  app.addSystems(Update, retryOnceMended, { runIf: inState(Screen.Error) });
}

function retryOnceMended(world: World): void {
  if (world.read(AssetAdded).length === 0) return;
  if (world.resource(AssetServer).faults().length === 0) setState(world, Screen.Loading);
}
