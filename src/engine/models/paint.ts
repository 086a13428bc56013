import type { GLTF, Material, Texture, TextureInfo } from "@gltf-transform/core";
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

export type Paints = ReadonlyMap<Material | null, Paint>;

export const DEFAULT_PAINT: Paint = {
  base: { factor: [1, 1, 1, 1], uvSet: 0 },
  emissive: { factor: [0, 0, 0, 1], uvSet: 0 },
  cutoff: 0,
  doubleSided: false,
};

export async function paintsOf(
  materials: Material[],
  json: GLTF.IGLTF,
  decode: TextureDecoder,
): Promise<Paints> {
  const decoded = new Map<Texture, Texels>();
  const layer = async (factor: number[], texture: Texture | null, info: TextureInfo | null) => {
    if (!texture || !info) return { factor, uvSet: 0 };
    const texels = decoded.get(texture) ?? await texelsOf(texture, decode);
    decoded.set(texture, texels);
    return { factor, sample: samplerOf(texels, info), uvSet: info.getTexCoord() };
  };

  const paints = new Map<Material, Paint>();
  for (const [index, material] of materials.entries()) {
    const strength = emissiveStrength(json.materials?.[index]);
    paints.set(material, {
      base: await layer(
        material.getBaseColorFactor(),
        material.getBaseColorTexture(),
        material.getBaseColorTextureInfo(),
      ),
      emissive: await layer(
        [...material.getEmissiveFactor().map((channel) => channel * strength), 1],
        material.getEmissiveTexture(),
        material.getEmissiveTextureInfo(),
      ),
      cutoff: material.getAlphaMode() === "OPAQUE" ? 0 : material.getAlphaCutoff(),
      doubleSided: material.getDoubleSided(),
    });
  }
  return paints;
}

function emissiveStrength(material: GLTF.IMaterial | undefined): number {
  const extension = material?.extensions?.KHR_materials_emissive_strength;
  return (extension as { emissiveStrength?: number } | undefined)?.emissiveStrength ?? 1;
}
