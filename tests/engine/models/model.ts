import { AssetServer, memorySource } from "../../../src/engine/assets/mod.ts";
import { modelLoader } from "../../../src/engine/models/loader.ts";
import { SpriteImage } from "../../../src/engine/render/image/sprite_image.ts";
import { decodeInDeno } from "../../../src/tools/validate/images.ts";

export function modelServer(files: Record<string, string | Uint8Array>): AssetServer {
  return new AssetServer(memorySource(files)).addLoader(modelLoader(decodeInDeno));
}

export function bake(file: string | Uint8Array, path = "m.gltf"): Promise<SpriteImage> {
  const assets = modelServer({ [path.split("#")[0]]: file });
  return assets.ready(assets.load(SpriteImage, path, { density: 1 }));
}

/** What an image shows at shares of its width and height. The normal's Y points down. */
export function probe(image: SpriteImage, across: number, down: number) {
  const row = Math.floor(down * image.pixelHeight);
  const at = (row * image.pixelWidth + Math.floor(across * image.pixelWidth)) * 4;
  const [x, y, emission] = image.surface.subarray(at, at + 3);
  return {
    colour: [...image.albedo.subarray(at, at + 4)],
    normal: [(x - 128) / 127, (y - 128) / 127],
    emission,
  };
}

/** Wraps glTF text in the binary container, with its buffers still embedded. */
export function asGlb(json: string): Uint8Array {
  const text = new TextEncoder().encode(json.padEnd(Math.ceil(json.length / 4) * 4));
  const header = Uint32Array.of(0x46546c67, 2, 20 + text.length, text.length, 0x4e4f534a);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...text]);
}
