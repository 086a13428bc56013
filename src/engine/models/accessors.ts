import type { Model } from "./container.ts";
import type { Gltf } from "./schema.ts";

type Accessor = Gltf["accessors"][number];
type Component = readonly [
  bytes: number,
  one: number,
  read: (view: DataView, at: number) => number,
];

/** By OpenGL's numbers for types. `one` is the value that a normalised component scales to 1. */
const COMPONENTS: Record<Accessor["componentType"], Component> = {
  5120: [1, 127, (view, at) => view.getInt8(at)],
  5121: [1, 255, (view, at) => view.getUint8(at)],
  5122: [2, 32767, (view, at) => view.getInt16(at, true)],
  5123: [2, 65535, (view, at) => view.getUint16(at, true)],
  5125: [4, 1, (view, at) => view.getUint32(at, true)],
  5126: [4, 1, (view, at) => view.getFloat32(at, true)],
};

const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };

export function bytesOfView(
  { gltf, buffers }: Omit<Model, "image">,
  index: number,
): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset, byteLength } = gltf.bufferViews[index];
  return buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
}

/** An accessor's elements as `width` floats each, padded with ones. */
export function readAccessor(model: Model, index: number, width: number): Float32Array {
  const accessor = model.gltf.accessors[index];
  const damaged = (cause: string) => new Error(`accessors[${index}] ${cause}; export it again`);
  const read = ({ bufferView, byteOffset, componentType, count, normalized, type }: Accessor) => {
    const [size, one, readComponent] = COMPONENTS[componentType];
    const parts = WIDTHS[type];
    if (parts > width) throw damaged(`cannot be a ${type}`);
    const values = new Float32Array(count * width).fill(bufferView === undefined ? 0 : 1);
    if (bufferView === undefined) return values;
    const bytes = bytesOfView(model, bufferView);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const stride = model.gltf.bufferViews[bufferView].byteStride ?? parts * size;
    if (byteOffset + (count - 1) * stride + parts * size > bytes.length) {
      throw damaged("reaches past the end of its buffer view");
    }
    for (let element = 0; element < count; element++) {
      for (let part = 0; part < parts; part++) {
        const value = readComponent(view, byteOffset + element * stride + part * size);
        values[element * width + part] = normalized ? Math.max(-1, value / one) : value;
      }
    }
    return values;
  };

  const values = read(accessor);
  if (accessor.sparse) {
    const { count, indices, values: source } = accessor.sparse;
    if (count > accessor.count) throw damaged("replaces more elements than it has");
    const targets = read({ ...indices, count, type: "SCALAR" });
    const replacements = read({ ...accessor, ...source, count });
    for (let at = 0; at < count * width; at += width) {
      if (!(targets[at] >= 0 && targets[at] <= accessor.count - 1)) {
        throw damaged("has a bad sparse index");
      }
      values.set(replacements.subarray(at, at + width), targets[at] * width);
    }
  }
  if (!values.every(Number.isFinite)) throw damaged("holds something that is not a number");
  return values;
}
