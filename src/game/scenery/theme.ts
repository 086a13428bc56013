import { type AssetLoader, assetType, EffectAsset, SpriteImage } from "../../../mod.ts";
import type { AssetType, Effect, Handle } from "../../../mod.ts";
import { type Figures, FiguresAsset } from "./figures.ts";
import { checkTheme, type ThemeFile, themeSchema } from "./theme_schema.ts";

/** A theme file, with the pictures and effects it names to hand by path. */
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
    const file = context.parse(themeSchema, checkTheme), { walls, boss } = file;
    const loadAll = <T>(type: AssetType<T>, paths: (string | undefined)[]) =>
      Object.fromEntries(paths.flatMap((path) => path ? [[path, context.load(type, path)]] : []));
    const fitted = [...Object.values(file.features), ...Object.values(file.props), ...file.decals];
    const pictured = [...fitted, ...boss.parts];
    const played = [...fitted.flatMap(({ effects }) => effects), ...Object.values(file.attacks)];
    return {
      ...file,
      figures: context.load(FiguresAsset, file.figures),
      images: loadAll(SpriteImage, [
        ...[file.floor, walls.top, walls.face, walls.gate, walls.rubble],
        ...pictured.map(({ image }) => image),
      ]),
      effects: loadAll(EffectAsset, [file.weather, boss.effect, ...played.map((it) => it.effect)]),
    };
  },
};
