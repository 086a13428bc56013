import type { Handle } from "../assets/mod.ts";
import type { World } from "../ecs/mod.ts";
import { expectSupported } from "../optional_plugin.ts";
import { type Color, Transform } from "../render/mod.ts";
import type { Font } from "./font.ts";
import type { TextAlign } from "./layout.ts";

/**
 * A component that shows text in the world. It moves, turns and sorts like a sprite.
 *
 * @example
 * ```ts
 * import { AssetServer, Font, Transform, type World, WorldText } from "@ghostlight/engine";
 *
 * function spawnSign(world: World): void {
 *   const font = world.resource(AssetServer).load(Font, "fonts/title.woff2");
 *   world.spawn(new Transform({ y: -40 }), new WorldText({ text: "Keep out", font, size: 24 }));
 * }
 * ```
 */
export class WorldText {
  /** Added with it. */
  static readonly requires: readonly (new () => object)[] = [Transform];
  /** What it says. `\n` starts a new line. */
  text = "";
  /** Nothing is drawn until it has loaded. Without one, the system's sans-serif is used. */
  font: Handle<Font> | undefined = undefined;
  /** World units an em. */
  size = 16;
  /** Whether the lines start, are centred or end at the transform. */
  align: TextAlign = "center";
  /** The point that sits on the transform: 0 is the top of the text and 1 the bottom. */
  anchorY = 0.5;
  /** World units at which lines wrap. */
  maxWidth: number | undefined = undefined;
  /** Ems from one line to the next. */
  lineHeight = 1.25;
  /** The letters' colour. */
  color: Color = [1, 1, 1];
  /** Opacity. */
  alpha = 1;
  /** Whether it takes light. Otherwise it shows its own colours, even in the dark. */
  lit = false;
  /** Above 0 it is lit, and shines as a `Sprite` with this `glow` does. Above 1 it blooms. */
  glow = 0;
  /** World units of outline around each letter. */
  outline = 0;
  /** The outline's colour. */
  outlineColor: Color = [0, 0, 0];

  /** Takes any of the fields. */
  constructor(fields?: Partial<WorldText>) {
    Object.assign(this, fields);
  }

  /** @internal */
  static onAdd(world: World): void {
    expectSupported(world, WorldText, "textPlugin");
  }
}
