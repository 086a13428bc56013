import { assertAlmostEquals, assertEquals } from "@std/assert";
import { encode } from "fast-png";
import transformed from "../../fixtures/models/texture_transform.gltf" with { type: "text" };
import { bake, probe } from "./model.ts";

const RED = [255, 0, 0, 255], GREEN = [0, 255, 0, 255], BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

function png(side: number, ...pixels: number[][]): string {
  const bytes = encode({ width: side, height: side, data: Uint8Array.from(pixels.flat()) });
  return `data:image/png;base64,${bytes.toBase64()}`;
}

/** A square metre on the ground, with its texture upright when seen from above. */
function square(material: object, uri: string, rest: object = {}) {
  const positions = [0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1], uvs = [0, 0, 0, 1, 1, 0, 1, 1];
  const data = new Uint8Array(Float32Array.from([...positions, ...uvs]).buffer);
  const floats = { bufferView: 0, componentType: 5126, count: 4 };
  return bake(JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{
      primitives: [{ mode: 5, material: 0, attributes: { POSITION: 0, TEXCOORD_0: 1 } }],
    }],
    materials: [material],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ magFilter: 9728 }],
    images: [{ uri }],
    accessors: [{ ...floats, type: "VEC3" }, { ...floats, byteOffset: 48, type: "VEC2" }],
    bufferViews: [{ buffer: 0, byteLength: data.length }],
    buffers: [{ byteLength: data.length, uri: `data:;base64,${data.toBase64()}` }],
    ...rest,
  }));
}

const QUARTERS = png(2, RED, GREEN, BLUE, WHITE);
const mapped = (KHR_texture_transform: object) => ({
  index: 0,
  extensions: { KHR_texture_transform },
});
const coloured = (baseColorTexture: object) => ({ pbrMetallicRoughness: { baseColorTexture } });

Deno.test("KHR_texture_transform scales, turns and shifts a texture, in that order", async () => {
  const quarters = async (mapping: object) => {
    const image = await square(coloured(mapped(mapping)), QUARTERS, {
      extensionsRequired: ["KHR_texture_transform"],
    });
    return [[0.2, 0.2], [0.8, 0.2], [0.2, 0.8], [0.8, 0.8]].map(([x, y]) =>
      probe(image, x, y).colour
    );
  };
  assertEquals(await quarters({}), [RED, GREEN, BLUE, WHITE]);
  assertEquals(await quarters({ offset: [0.5, 0] }), [GREEN, RED, WHITE, BLUE]);
  assertEquals(await quarters({ rotation: Math.PI / 2 }), [BLUE, RED, WHITE, GREEN]);
  assertEquals(
    await quarters({ scale: [0.5, 1], rotation: Math.PI / 2, offset: [0, 0.5] }),
    [RED, RED, GREEN, GREEN],
  );
  assertEquals(probe(await bake(transformed), 0.2, 0.2).colour, [255, 165, 0, 255]);
});

Deno.test("a model's normal map bends its normals, and follows its UVs and its node", async () => {
  // 0.6 to the right, and 0.3 up the texture.
  const map = png(1, [204, 166, 222, 255]);
  const cases: [object, object, number[]][] = [
    [{ index: 0 }, {}, [0.6, -0.3]],
    [{ index: 0, scale: 0 }, {}, [0, 0]],
    [mapped({ scale: [-1, 1] }), {}, [-0.6, -0.3]],
    [{ index: 0 }, { scale: [1, 1, -1] }, [0.6, 0.3]],
    [{ index: 0 }, { rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2] }, [-0.3, -0.6]],
  ];
  for (const [normalTexture, node, expected] of cases) {
    const image = await square({ normalTexture }, map, { nodes: [{ mesh: 0, ...node }] });
    probe(image, 0.4, 0.3).normal.forEach((part, i) => assertAlmostEquals(part, expected[i], 0.02));
  }
});

Deno.test("what does not change the picture is passed over", async () => {
  const plain = await square(coloured({ index: 0 }), QUARTERS);
  const cluttered = await square(coloured({ index: 0 }), QUARTERS, {
    extensionsRequired: ["KHR_lights_punctual", "KHR_materials_clearcoat", "KHR_materials_unlit"],
    extensions: { KHR_lights_punctual: { lights: [{ type: "point" }] } },
    nodes: [{ mesh: 0, children: [1] }, { extensions: { KHR_lights_punctual: { light: 0 } } }],
    images: [{ uri: QUARTERS }, { uri: "missing_roughness.png" }],
  });
  assertEquals(cluttered, plain);
});

Deno.test("a WebP texture, and a specular-glossiness material, give their colour", async () => {
  const older = { KHR_materials_pbrSpecularGlossiness: { diffuseTexture: { index: 0 } } };
  assertEquals(probe(await square({ extensions: older }, QUARTERS), 0.8, 0.2).colour, GREEN);
  const blackPixel = "data:image/webp;base64,UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==";
  const webp = await square(coloured({ index: 0 }), blackPixel, {
    extensionsRequired: ["EXT_texture_webp"],
    textures: [{ extensions: { EXT_texture_webp: { source: 0 } } }],
  });
  assertEquals(probe(webp, 0.5, 0.5).colour, [0, 0, 0, 255]);
});
