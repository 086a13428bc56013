import type { AssetLoader } from "../../assets/mod.ts";
import { decodeText } from "../../assets/text/decode.ts";
import { decodeImage, readPixels } from "./rasterize.ts";
import { type Sampler, SpriteImage, type SpritePixels } from "./sprite_image.ts";
import { rasterizeSvg } from "./svg.ts";

/** How to load a `SpriteImage` from an SVG or PNG file. */
export interface ImageSettings {
  /** The path of a normal map, green pointing up. Without one, normals come from the shape. */
  normal?: string;
  /** The path of a mask whose red channel marks what glows. An SVG can use `class="glow"`. */
  emission?: string;
  /** How the image is magnified. */
  sampler?: Sampler;
  /** Scales derived normals; 0 is flat. An SVG can use `data-relief`. */
  relief?: number;
  /** Pixels a world unit: by default 1 for a PNG, and what suits the display for an SVG. */
  density?: number;
}

export const imageLoader: AssetLoader<SpriteImage, ImageSettings> = {
  type: SpriteImage,
  extensions: ["svg", "png"],
  async load(bytes, { path, settings, read }) {
    const pixels = isSvg(path)
      ? await rasterizeSvg(decodeText(bytes), settings.density)
      : await rasterizePng(bytes, settings.density ?? 1);
    const readMap = async (map: string | undefined): Promise<ImageDataArray | undefined> => {
      if (map === undefined) return undefined;
      const image = await decodeImage(await read(map), isSvg(map) ? "image/svg+xml" : "image/png");
      return readPixels(image, pixels.pixelWidth, pixels.pixelHeight);
    };
    const mask = await readMap(settings.emission);
    return new SpriteImage({
      ...pixels,
      normals: await readMap(settings.normal),
      emission: mask?.filter((_, at) => at % 4 === 0) ?? pixels.emission,
      relief: settings.relief ?? pixels.relief,
      sampler: settings.sampler,
    });
  },
};

function isSvg(path: string): boolean {
  return /\.svg$/i.test(path);
}

async function rasterizePng(bytes: BlobPart, density: number): Promise<SpritePixels> {
  const image = await decodeImage(bytes, "image/png");
  const { naturalWidth: pixelWidth, naturalHeight: pixelHeight } = image;
  const albedo = readPixels(image, pixelWidth, pixelHeight);
  return {
    width: pixelWidth / density,
    height: pixelHeight / density,
    pixelWidth,
    pixelHeight,
    albedo,
  };
}
