import type { App, Plugin } from "./app/mod.ts";
import { assetPlugin, AssetServer, type AssetSource } from "./assets/mod.ts";
import { audioPlugin } from "./audio/mod.ts";
import { inputPlugin } from "./input/mod.ts";
import { modelPlugin } from "./models/mod.ts";
import { particlesPlugin } from "./particles/mod.ts";
import { Renderer, renderPlugin } from "./render/mod.ts";
import { uiPlugin } from "./ui/mod.ts";

const NULL_CANVAS = "The canvas is null, so nothing is drawn. Check that the page has a <canvas> " +
  "that the selector matches, and that the script is a module. To run headless, leave it out.";

/** How to set up {@linkcode defaultPlugins}. */
export interface DefaultPluginsOptions {
  /** Where to draw. Without one the app runs headless. */
  readonly canvas?: HTMLCanvasElement | null;
  /** Where assets come from; by default the `assets/` folder beside the page. */
  readonly assets?: AssetSource;
  /** Members of the group to leave out. */
  readonly without?: readonly Plugin[];
}

/**
 * Assets, models, rendering, input, UI, audio and particles.
 *
 * @param options The canvas, the source of assets, and any plugins to leave out.
 *
 * @example
 * ```ts
 * import { App, audioPlugin, defaultPlugins } from "@ghostlight/engine";
 *
 * new App().addPlugins(defaultPlugins({ without: [audioPlugin] })).update();
 * ```
 */
export function defaultPlugins(options: DefaultPluginsOptions = {}): Plugin[] {
  const { canvas, assets, without = [] } = options;
  function configurePlugin({ world }: App): void {
    if (assets) world.resource(AssetServer).addSource("", assets);
    if (canvas) world.resource(Renderer).attach(canvas);
    else if (canvas === null && typeof document !== "undefined") world.warn(NULL_CANVAS);
  }
  const group = [
    assetPlugin,
    modelPlugin,
    renderPlugin,
    inputPlugin,
    uiPlugin,
    audioPlugin,
    particlesPlugin,
  ];
  const stranger = without.find((plugin) => !group.includes(plugin));
  if (stranger) throw new Error(`Cannot leave out "${stranger.name}": it is not a default plugin`);
  return [...group.filter((plugin) => !without.includes(plugin)), configurePlugin];
}
