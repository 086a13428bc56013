import {
  assertAlmostEquals,
  assertEquals,
  assertGreater,
  assertLess,
  assertStringIncludes,
} from "@std/assert";
import type { Gltf } from "../../../src/engine/models/schema.ts";
import { SpriteImage } from "../../../src/engine/render/image/sprite_image.ts";
import embedded from "../../fixtures/models/embedded.gltf" with { type: "text" };
import separate from "../../fixtures/models/separate.gltf" with { type: "text" };
import { faultsFrom } from "../assets/notes.ts";
import { asGlb, bake, modelServer, probe } from "./model.ts";

type Edit = (gltf: Gltf) => unknown;
type Node = Partial<Gltf["nodes"][number]>;

function edited(edit: Edit): string {
  const gltf = JSON.parse(embedded);
  edit(gltf);
  return JSON.stringify(gltf);
}

const DOME = JSON.parse(embedded).nodes.findIndex(({ name }: Node) => name === "Sphere");

/** The dome alone, with this transform. */
const dome = (node: Node) =>
  bake(edited((gltf) => {
    gltf.scenes[0].nodes = [DOME];
    Object.assign(gltf.nodes[DOME], node);
  }));

Deno.test("a Blender export bakes to its top view, a tile to a metre", async () => {
  const image = await bake(embedded);
  assertAlmostEquals(image.width, 76, 0.01);
  assertAlmostEquals(image.height, 38, 0.01);
  const colourAt = (across: number, down: number) => probe(image, across, down).colour;
  assertEquals(colourAt(0.01, 0.01), [0, 0, 0, 0], "beside the dome");
  assertEquals(colourAt(0.25, 0.5), [188, 188, 188, 255], "linear base colour becomes sRGB");
  assertEquals(colourAt(0.56, 0.12), [255, 0, 0, 255], "the texture's top left");
  assertEquals(colourAt(0.56, 0.38), [0, 0, 255, 255], "the texture's bottom left");
  assertEquals(colourAt(0.69, 0.12), [0, 0, 255, 255], "the texture's top right");
  assertEquals(colourAt(0.88, 0.25), [0, 255, 0, 255], "vertex colours");
  assertEquals(colourAt(0.62, 0.75), [255, 124, 0, 255], "the glow's colour");
  assertEquals(colourAt(0.88, 0.75), [255, 255, 0, 255], "a mirrored child");
  assertEquals([probe(image, 0.62, 0.75).emission, probe(image, 0.88, 0.75).emission], [255, 0]);
});

Deno.test("a dome's normals point away from its middle, however its node is turned", async () => {
  const quarterTurn = [0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 3, 4, 5, 1];
  const nodes: Node[] = [
    { matrix: quarterTurn },
    {},
    { scale: [-1, 1, 1] },
    { scale: [1, -1, 1] },
    {
      rotation: [0.5, 0.5, 0.5, 0.5],
    },
  ];
  for (const node of nodes) {
    const image = await dome(node);
    for (const [x, y] of [[-0.6, 0], [0.6, 0], [0, -0.6], [0, 0.6]]) {
      const { normal } = probe(image, 0.5 + x / 2, 0.5 + y / 2);
      assertLess(
        Math.hypot(normal[0] - x, normal[1] - y),
        0.15,
        JSON.stringify({ node, x, y, normal }),
      );
    }
  }
});

Deno.test("squashing a dome flattens its normals, and stretching steepens them", async () => {
  assertLess(probe(await dome({ scale: [1, 0.1, 1] }), 0.8, 0.5).normal[0], 0.15);
  assertGreater(probe(await dome({ scale: [1, 5, 1] }), 0.8, 0.5).normal[0], 0.9);
});

Deno.test("a mesh with no normals is shaded by its faces", async () => {
  const image = await bake(edited(({ meshes }) => {
    for (const { primitives } of meshes) delete primitives[0].attributes.NORMAL;
  }));
  assertLess(probe(image, 0.1, 0.5).normal[0], -0.4);
  assertEquals(probe(image, 0.88, 0.75).normal, [0, 0]);
});

Deno.test("the higher surface hides the lower, unless it is cut out", async () => {
  const covering = (alphaMode: string) =>
    bake(edited(({ nodes, materials, meshes }) => {
      nodes[DOME].translation = [1, 5, 0];
      Object.assign(materials[meshes[nodes[DOME].mesh!].primitives[0].material!], {
        alphaMode,
        pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 0.1] },
      });
    }));
  assertEquals(probe(await covering("OPAQUE"), 0.7, 0.3).colour, [255, 255, 255, 255]);
  assertEquals(probe(await covering("MASK"), 0.7, 0.3).colour, [0, 255, 0, 255]);
});

Deno.test("#Scene0 is the scene, and #MeshN one mesh without its node", async () => {
  assertEquals(await bake(embedded, "m.gltf#Scene0"), await bake(embedded));
  const mesh = await bake(embedded, `m.gltf#Mesh${JSON.parse(embedded).nodes[DOME].mesh}`);
  assertEquals([Math.round(mesh.width), probe(mesh, 0.5, 0.5).colour], [38, [188, 188, 188, 255]]);
  assertStringIncludes((await faultsFrom(() => bake(embedded, "m.gltf#Scene1")))[0], `"Scene0"`);
});

Deno.test("a missing .bin is named", async () => {
  const assets = modelServer({ "props/m.gltf": separate, "props/corner.png": "" });
  assertEquals(await faultsFrom(() => assets.ready(assets.load(SpriteImage, "props/m.gltf"))), [
    "props/separate.bin: no such file",
  ]);
});

const REFUSED: readonly (readonly [Edit, string])[] = [
  [(gltf) => gltf.extensionsRequired = ["KHR_draco_mesh_compression"], `untick "Compression"`],
  [(gltf) => gltf.extensionsRequired = ["KHR_texture_basisu"], "not KTX2"],
  [(gltf) => gltf.extensionsRequired = ["ACME_magic"], "ACME_magic is not supported: export"],
  [(gltf) => gltf.extensionsUsed = ["EXT_mesh_gpu_instancing"], "GPU Instances"],
  [(gltf) => gltf.nodes[DOME].children = [DOME], "its own ancestor"],
  [(gltf) => gltf.nodes[DOME].mesh = 99, "meshes[99], which does not exist"],
  [(gltf) => gltf.nodes[DOME].scale = [1000, 1, 1], "limit of 100 m"],
  [(gltf) => gltf.accessors[0].count = 9999, "past the end of its buffer view"],
  [(gltf) => gltf.accessors[0].count = 1e9, "decimate"],
  [(gltf) => gltf.scenes[0].nodes = [], "it has no faces"],
  [(gltf) => gltf.buffers[0].uri = "https://example.com/a.bin", "keep a model's files beside it"],
  [(gltf) => gltf.buffers[0].uri = "data:;base64,AAAA", "but has 3"],
  [
    (gltf) => gltf.images[0] = { uri: "data:image/png;base64,AAAA" },
    "images[0]: this is not a PNG",
  ],
];
for (const [edit, cause] of REFUSED) {
  Deno.test(`a model is refused with its cause: ${cause}`, async () => {
    assertStringIncludes((await faultsFrom(() => bake(edited(edit)))).join(), cause);
    const [binary] = await faultsFrom(() => bake(asGlb(edited(edit)), "m.glb"));
    assertEquals([binary.startsWith("m.glb: "), binary.includes(cause)], [true, true], binary);
  });
}

Deno.test("a .glb that was cut short, or is something else, says so", async () => {
  assertStringIncludes(
    (await faultsFrom(() => bake(asGlb(embedded).slice(0, 999), "m.glb")))[0],
    "cut short",
  );
  assertStringIncludes(
    (await faultsFrom(() => bake("BLENDER-v304", "m.glb")))[0],
    "not a glTF Binary",
  );
});

/** A quad as a strip or fan of interleaved vertices, with one corner moved by `sparse`. */
function handWritten(mode: number, corners: number[][], node: Node = {}): string {
  const vertices = corners.flatMap(([x, z]) => [x, 0, z, x, z, 0]);
  const bytes = [...new Uint8Array(Float32Array.from([...vertices, 3, 0, 1]).buffer), 3];
  const vectors = { bufferView: 0, componentType: 5126, count: 4, type: "VEC3" };
  const indices = { bufferView: 1, byteOffset: 12, componentType: 5121 };
  return JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, ...node }],
    meshes: [{ primitives: [{ mode, attributes: { POSITION: 0, COLOR_0: 1 } }] }],
    accessors: [
      { ...vectors, sparse: { count: 1, indices, values: { bufferView: 1 } } },
      { ...vectors, byteOffset: 12 },
    ],
    bufferViews: [{ buffer: 0, byteLength: 96, byteStride: 24 }, {
      buffer: 0,
      byteOffset: 96,
      byteLength: 13,
    }],
    buffers: [{ byteLength: 109, uri: `data:;base64,${btoa(String.fromCharCode(...bytes))}` }],
  });
}

Deno.test("strips, fans, interleaved and sparse data read as other exporters write them", async () => {
  const strip = await bake(handWritten(5, [[0, 0], [0, 1], [1, 0], [1, 1]]));
  assertEquals([strip.width, probe(strip, 0.9, 0.1).colour[3]], [57, 0]);
  assertGreater(Math.min(...probe(strip, 0.9, 0.95).colour.slice(0, 2)), 230);
  const fan = await bake(handWritten(6, [[1, 0], [0, 0], [0, 1], [1, 1]]));
  assertEquals(fan.albedo, strip.albedo);
});

Deno.test("a quarter turn about the up axis is anticlockwise from above", async () => {
  const rotation = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
  const image = await bake(handWritten(5, [[0, 0], [0, 1], [1, 0], [1, 1]], { rotation }));
  assertEquals([probe(image, 0.95, 0.1).colour[3], probe(image, 0.05, 0.1).colour[3]], [255, 0]);
});
