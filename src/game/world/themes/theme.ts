import { type AssetLoader, assetType, EffectAsset, SpriteImage } from "../../../../mod.ts";
import type { Effect, Handle } from "../../../../mod.ts";
import { type Figures, FiguresAsset } from "./figures.ts";
import { checkTheme, effectsIn, imagesIn, type ThemeFile, themeSchema } from "./theme_schema.ts";

/** A loaded theme file, with the pictures and effects that it names, looked up by path. */
export interface Theme extends Omit<ThemeFile, "figures"> {
  readonly figures: Handle<Figures>;
  readonly images: Readonly<Record<string, Handle<SpriteImage>>>;
  readonly effects: Readonly<Record<string, Handle<Effect>>>;
}

export const ThemeAsset = assetType<Theme>("Theme");

export const themeLoader: AssetLoader<Theme> = {
  type: ThemeAsset,
  extensions: ["theme.jsonc"],
  load(_, context) {
    const file = context.parse(themeSchema, checkTheme);
    const images = imagesIn(file).map((path) => [
      path,
      context.load(SpriteImage, path, file.imageSettings[path]),
    ]);
    const effects = effectsIn(file).map((path) => [path, context.load(EffectAsset, path)]);
    return {
      ...file,
      figures: context.load(FiguresAsset, file.figures),
      images: Object.fromEntries(images),
      effects: Object.fromEntries(effects),
    };
  },
};
