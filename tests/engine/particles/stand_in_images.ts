import { type AssetLoader, SpriteImage } from "../../../mod.ts";

/** Rasterising needs a browser, so every picture here is one white pixel, two tiles square. */
export const standInImages: AssetLoader<SpriteImage> = {
  type: SpriteImage,
  extensions: ["svg", "png", "glb"],
  load: () =>
    new SpriteImage({
      width: 38,
      height: 38,
      pixelWidth: 1,
      pixelHeight: 1,
      albedo: Uint8Array.of(255, 255, 255, 255),
    }),
};
