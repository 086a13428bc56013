import { Accessor } from "@gltf-transform/core";
import type { Problem } from "../assets/mod.ts";
import type { Gltf } from "./schema.ts";

const MAX_NUMBERS = 16_000_000;
const MAX_NODE_DEPTH = 64;

type List = Exclude<keyof Gltf, "asset" | "scene">;

/** What the glTF library takes on trust: indices, ranges of bytes, and that nodes form a tree. */
export function checkStructure(gltf: Gltf): Problem[] {
  const dangling = checkReferences(gltf);
  return dangling.length > 0 ? dangling : [...checkRanges(gltf), ...checkTree(gltf)];
}

function checkReferences(gltf: Gltf): Problem[] {
  const problems: Problem[] = [];
  const refer = (path: Problem["path"], list: List, ...indices: (number | undefined)[]) => {
    const missing = indices.find((index) => index !== undefined && index >= gltf[list].length);
    if (missing === undefined) return;
    problems.push({ path, message: `it refers to ${list}[${missing}], which does not exist` });
  };
  refer(["scene"], "scenes", gltf.scene);
  gltf.scenes.forEach(({ nodes }, i) => refer(["scenes", i], "nodes", ...nodes));
  gltf.nodes.forEach(({ mesh, children }, i) => {
    refer(["nodes", i], "meshes", mesh);
    refer(["nodes", i], "nodes", ...children);
  });
  gltf.meshes.forEach(({ primitives }, i) => {
    for (const { attributes, indices, material } of primitives) {
      refer(["meshes", i], "accessors", indices, ...Object.values(attributes));
      refer(["meshes", i], "materials", material);
    }
  });
  gltf.materials.forEach(({ pbrMetallicRoughness: base, emissiveTexture }, i) =>
    refer(["materials", i], "textures", base?.baseColorTexture?.index, emissiveTexture?.index)
  );
  gltf.textures.forEach(({ source, sampler }, i) => {
    refer(["textures", i], "images", source);
    refer(["textures", i], "samplers", sampler);
  });
  gltf.images.forEach(({ bufferView }, i) => refer(["images", i], "bufferViews", bufferView));
  gltf.accessors.forEach(({ bufferView, sparse }, i) => {
    const views = [bufferView, sparse?.indices.bufferView, sparse?.values.bufferView];
    refer(["accessors", i], "bufferViews", ...views);
  });
  gltf.bufferViews.forEach(({ buffer }, i) => refer(["bufferViews", i], "buffers", buffer));
  return problems;
}

function checkRanges({ accessors, bufferViews, buffers }: Gltf): Problem[] {
  const problems: Problem[] = [];
  bufferViews.forEach(({ buffer, byteOffset, byteLength }, i) => {
    if (byteOffset + byteLength <= buffers[buffer].byteLength) return;
    problems.push({ path: ["bufferViews", i], message: "it reaches past the end of its buffer" });
  });
  let numbers = 0;
  accessors.forEach(({ bufferView, byteOffset, componentType, count, type }, i) => {
    numbers += count * Accessor.getElementSize(type);
    if (bufferView === undefined) return;
    const size = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    const { byteStride = size, byteLength } = bufferViews[bufferView];
    if (byteOffset + (count - 1) * byteStride + size <= byteLength) return;
    problems.push({
      path: ["accessors", i],
      message: "it reaches past the end of its buffer view",
    });
  });
  if (numbers > MAX_NUMBERS) {
    const message = `more than the limit of ${MAX_NUMBERS} numbers; decimate the model`;
    problems.push({ path: ["accessors"], message });
  }
  return problems;
}

function checkTree({ nodes }: Gltf): Problem[] {
  const parents = new Map<number, number>();
  for (const [parent, { children }] of nodes.entries()) {
    for (const child of children) {
      if (parents.has(child)) return [{ path: ["nodes", child], message: "it has two parents" }];
      parents.set(child, parent);
    }
  }
  for (const node of parents.keys()) {
    let above: number | undefined = node;
    for (let depth = 0; above !== undefined && depth < MAX_NODE_DEPTH; depth++) {
      above = parents.get(above);
    }
    const message = `it is its own ancestor, or lies more than ${MAX_NODE_DEPTH} nodes deep`;
    if (above !== undefined) return [{ path: ["nodes", node], message }];
  }
  return [];
}
