import type { Model } from "./container.ts";
import { type Sampler, samplerOf, type Texels, texelsOf, type TextureDecoder } from "./texture.ts";

/** A colour in linear RGBA, perhaps multiplied by a texture. */
export interface Layer {
  readonly factor: readonly number[];
  readonly sample?: Sampler;
  /** Which of the mesh's UV maps the texture uses. */
  readonly uvSet: number;
}

/** What a material comes to in a sprite. */
export interface Paint {
  readonly base: Layer;
  readonly emissive: Layer;
  /** The surface has a hole wherever its alpha is below this. */
  readonly cutoff: number;
  readonly doubleSided: boolean;
}

const MAX_TEXELS = 4 * 4096 ** 2;

export const DEFAULT_PAINT: Paint = {
  base: { factor: [1, 1, 1, 1], uvSet: 0 },
  emissive: { factor: [0, 0, 0, 1], uvSet: 0 },
  cutoff: 0,
  doubleSided: false,
};

/** The paint of each of a model's materials, in order. */
export async function paintsOf({ gltf, images }: Model, decode: TextureDecoder): Promise<Paint[]> {
  const decoded: Texels[] = [];
  const layer = async (factor: readonly number[], use?: { index: number; texCoord?: number }) => {
    if (!use) return { factor, uvSet: 0 };
    const { source, sampler = -1 } = gltf.textures[use.index];
    const texels = decoded[source] ??= await texelsOf(images[source], decode);
    if (decoded.reduce((sum, { width, height }) => sum + width * height, 0) > MAX_TEXELS) {
      throw new Error(
        `its textures hold more than the limit of ${MAX_TEXELS} pixels; scale them down`,
      );
    }
    return { factor, sample: samplerOf(texels, gltf.samplers[sampler]), uvSet: use.texCoord ?? 0 };
  };

  const paints: Paint[] = [];
  for (const material of gltf.materials) {
    const { pbrMetallicRoughness: surface, emissiveFactor = [0, 0, 0], alphaMode = "OPAQUE" } =
      material;
    const strength = material.extensions?.KHR_materials_emissive_strength?.emissiveStrength ?? 1;
    const glow = [...emissiveFactor.map((channel) => channel * strength), 1];
    paints.push({
      base: await layer(
        surface?.baseColorFactor ?? DEFAULT_PAINT.base.factor,
        surface?.baseColorTexture,
      ),
      emissive: await layer(glow, material.emissiveTexture),
      cutoff: alphaMode === "OPAQUE" ? 0 : material.alphaCutoff ?? 0.5,
      doubleSided: material.doubleSided ?? false,
    });
  }
  return paints;
}
