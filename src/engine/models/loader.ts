import { Logger, WebIO } from "@gltf-transform/core";
import type { Document, JSONDocument, Node } from "@gltf-transform/core";
import type { AssetLoader } from "../assets/mod.ts";
import { SpriteImage } from "../render/image/sprite_image.ts";
import { bakeFromAbove } from "./bake.ts";
import { readGltf } from "./container.ts";
import { paintsOf } from "./paint.ts";
import { IDENTITY, type Placement } from "./pieces.ts";
import { MODEL_EXTENSIONS, type ModelSettings } from "./plugin.ts";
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
      const file = await readGltf(bytes, context);
      const root = (await buildDocument(file)).getRoot();
      const paints = await paintsOf(root.listMaterials(), file.json, decodeTexture);
      const bake = (placements: Placement[]) =>
        new SpriteImage(bakeFromAbove(placements, paints, context.settings));

      const scene = root.getDefaultScene() ?? root.listScenes().at(0);
      const meshes = root.listMeshes().map((mesh) => ({ mesh, matrix: IDENTITY }));
      const image = bake(scene ? placementsBelow(scene.listChildren()) : meshes);
      root.listScenes().forEach((other, index) => {
        const make = () => other === scene ? image : bake(placementsBelow(other.listChildren()));
        context.label(`Scene${index}`, SpriteImage, make);
      });
      meshes.forEach((mesh, index) =>
        context.label(`Mesh${index}`, SpriteImage, () => bake([mesh]))
      );
      return image;
    },
  };
}

async function buildDocument(file: JSONDocument): Promise<Document> {
  try {
    return await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON(file);
  } catch (error) {
    throw new Error(`the model is damaged; export it again (${error})`);
  }
}

function placementsBelow(nodes: Node[]): Placement[] {
  return nodes.flatMap((node) => {
    const mesh = node.getMesh();
    const own = mesh ? [{ mesh, matrix: node.getWorldMatrix() }] : [];
    return [...own, ...placementsBelow(node.listChildren())];
  });
}
