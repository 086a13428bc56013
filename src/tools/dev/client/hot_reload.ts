import { creationHooks } from "../../../engine/app/app.ts";
import { type App, Update } from "../../../engine/app/mod.ts";
import {
  AssetAdded,
  AssetFailed,
  AssetModified,
  AssetRemoved,
  AssetServer,
  formatFault,
  LoadingProgress,
} from "../../../engine/assets/mod.ts";
import type { World } from "../../../engine/ecs/mod.ts";
import { Shaders } from "../../../engine/render/mod.ts";
import { changedKeys, type LiveFiles } from "../snapshot.ts";
import { addFault, showFaults } from "./overlay.ts";

const ASSET_EVENTS = [AssetAdded, AssetModified, AssetRemoved, AssetFailed];

/**
 * Watches every app that the page makes from now on, and shows what goes wrong in it.
 *
 * @param content What the page was served with.
 * @returns A function that takes newer content, and applies the difference to those apps.
 */
export function followApps(content: LiveFiles): (now: LiveFiles) => void {
  const apps: LiveApp[] = [];
  creationHooks.push((app) => apps.push(new LiveApp(app, `app ${apps.length}`)));
  addEventListener("error", ({ message }) => addFault("Uncaught error", message));
  addEventListener("unhandledrejection", ({ reason }) => addFault("Uncaught error", `${reason}`));
  return (now) => {
    const shaders = changedKeys(content.shaders, now.shaders);
    const assets = changedKeys(content.assets, now.assets);
    content = now;
    for (const app of apps) {
      if (shaders.length > 0) app.swapShaders(now.shaders, shaders);
      if (assets.length > 0) app.reloadAssets(assets);
    }
  };
}

class LiveApp {
  readonly #world: World;
  /** Shaders whose saved source was refused. The next edit may fix them, so they are tried again. */
  #refused: string[] = [];

  constructor(app: App, readonly name: string) {
    const world = this.#world = app.world, { onError, onWarning } = world;
    world.onError = (error, system) => {
      addFault(`System "${system}"`, `${error}`);
      onError(error, system);
    };
    world.onWarning = (message) => {
      addFault("Warning", message);
      onWarning(message);
    };
    const logged = new Set<string>();
    app.addSystems(Update, function showAssetFaults() {
      if (ASSET_EVENTS.flatMap((type) => world.read<object>(type)).length === 0) return;
      const faults = world.resource(AssetServer).faults();
      showFaults(`${name} assets`, faults);
      // Asking for the faults has kept the engine from logging them.
      for (const line of faults.map(formatFault).filter((line) => !logged.has(line))) {
        logged.add(line);
        console.warn(`An asset did not load. ${line}`);
      }
    });
  }

  swapShaders(sources: Record<string, string>, changed: string[]): void {
    const files = [...new Set([...changed, ...this.#refused])].filter((file) => file in sources);
    const faults = this.#world.tryResource(Shaders)
      ?.replace(Object.fromEntries(files.map((file) => [file, sources[file]]))) ?? [];
    this.#refused = faults.length > 0 ? files : [];
    showFaults(`${this.name} shaders`, faults);
  }

  async reloadAssets(paths: string[]): Promise<void> {
    const assets = this.#world.tryResource(AssetServer);
    if (!assets) return;
    await assets.reload(...paths);
    const faults = assets.faults();
    showFaults(`${this.name} assets`, faults);
    // A page that was opened on a broken file never finished loading, so reloading it loses
    // nothing.
    const stuck = this.#world.tryResource(LoadingProgress)?.faults.length;
    if (stuck && faults.length === 0) location.reload();
  }
}
