export { FiguresAsset, figuresLoader, figuresSchema } from "./figures.ts";
export { type Theme, ThemeAsset, themeLoader } from "./theme.ts";
export { themeSchema } from "./theme_schema.ts";
