import type { AssetLoader } from "../assets/mod.ts";
import { SpriteImage } from "../render/image/sprite_image.ts";
import { bakeFromAbove } from "./bake.ts";
import { readModel } from "./container.ts";
import { paintsOf } from "./paint.ts";
import { IDENTITY, type Placement, placementsOf } from "./placement.ts";
import { MODEL_EXTENSIONS, type ModelSettings } from "./plugin.ts";
import { surfacesOf } from "./surfaces.ts";
import type { TextureDecoder } from "./texture.ts";

/** The glTF loader. It needs no DOM or GPU, except perhaps in `decodeTexture`. */
export function modelLoader(
  decodeTexture: TextureDecoder,
): AssetLoader<SpriteImage, ModelSettings> {
  return {
    type: SpriteImage,
    extensions: MODEL_EXTENSIONS,
    defaults: { unitsPerMetre: 19, density: 3 },
    async load(bytes, context) {
      const model = await readModel(bytes, context);
      const paints = await paintsOf(model, decodeTexture);
      const bake = (placements: Placement[]) =>
        new SpriteImage(bakeFromAbove(surfacesOf(model, paints, placements), context.settings));

      const { gltf } = model;
      const meshes = gltf.meshes.map((_, mesh) => ({ mesh, frame: IDENTITY }));
      const main = gltf.scenes.at(gltf.scene ?? 0);
      const image = bake(main ? placementsOf(gltf, main.nodes) : meshes);
      gltf.scenes.forEach((scene, index) => {
        const make = () => scene === main ? image : bake(placementsOf(gltf, scene.nodes));
        context.label(`Scene${index}`, SpriteImage, make);
      });
      meshes.forEach((mesh, index) =>
        context.label(`Mesh${index}`, SpriteImage, () => bake([mesh]))
      );
      return image;
    },
  };
}
