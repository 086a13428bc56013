import { type Accessor, type mat4, type Mesh, Primitive } from "@gltf-transform/core";
import { DEFAULT_PAINT, type Layer, type Paint, type Paints } from "./paint.ts";

export const IDENTITY: mat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const MAX_VERTICES = 1_500_000;
const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;

/** A mesh, and where it stands in the model. */
export interface Placement {
  readonly mesh: Mesh;
  readonly matrix: mat4;
}

/** Triangles of one paint, in the model's space. Every attribute has four numbers a vertex. */
export interface Piece {
  readonly paint: Paint;
  /** Three vertices to a triangle, anticlockwise from the front. */
  readonly corners: readonly number[];
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  readonly colours?: Float32Array;
  readonly baseUvs?: Float32Array;
  readonly emissiveUvs?: Float32Array;
}

export function piecesOf(placements: readonly Placement[], paints: Paints): Piece[] {
  const parts = placements.flatMap(({ mesh, matrix }) =>
    mesh.listPrimitives().filter((part) => part.getMode() >= TRIANGLES).map((part) => ({
      part,
      matrix,
    }))
  );
  const cost = ({ part }: { part: Primitive }) =>
    Math.max(vertexCount(part), part.getIndices()?.getCount() ?? 0);
  if (parts.reduce((sum, each) => sum + cost(each), 0) > MAX_VERTICES) {
    throw new Error(`it has more than the limit of ${MAX_VERTICES / 3} triangles; decimate it`);
  }
  return parts.map(({ part, matrix }) =>
    pieceOf(part, matrix, paints.get(part.getMaterial()) ?? DEFAULT_PAINT)
  );
}

function pieceOf(part: Primitive, matrix: mat4, paint: Paint): Piece {
  const read = (name: string) => widen(part.getAttribute(name), name, vertexCount(part));
  const uvsOf = ({ sample, uvSet }: Layer) => {
    const uvs = sample && read(`TEXCOORD_${uvSet}`);
    if (sample && !uvs) {
      throw new Error(`a textured mesh has no UV map; export it with "UVs" ticked`);
    }
    return uvs;
  };
  const [x, y, z, origin] = [0, 4, 8, 12].map((column) => matrix.slice(column, column + 3));
  const handedness = Math.sign(dot(x, cross(y, z)));
  // The cofactors are the inverse transpose up to scale: they keep normals true when squashed.
  const cofactors = [cross(y, z), cross(z, x), cross(x, y)]
    .map((axis) => axis.map((part) => part * handedness));
  const normals = read("NORMAL");
  const corners = cornersOf(part);
  return {
    paint,
    corners: handedness < 0 ? corners.reverse() : corners,
    positions: transform(read("POSITION") ?? new Float32Array(), [x, y, z], origin),
    normals: normals && transform(normals, cofactors, [0, 0, 0]),
    colours: read("COLOR_0"),
    baseUvs: uvsOf(paint.base),
    emissiveUvs: uvsOf(paint.emissive),
  };
}

function vertexCount(part: Primitive): number {
  return part.getAttribute("POSITION")?.getCount() ?? 0;
}

function cornersOf(part: Primitive): number[] {
  const count = vertexCount(part);
  const order = Array.from(part.getIndices()?.getArray() ?? Array(count).keys());
  if (order.some((vertex) => !(Number.isInteger(vertex) && vertex >= 0 && vertex < count))) {
    throw new Error("a face refers to a vertex that does not exist; export the model again");
  }
  const mode = part.getMode();
  if (mode !== TRIANGLE_STRIP && mode !== TRIANGLE_FAN) {
    return order.slice(0, order.length - order.length % 3);
  }
  return order.slice(2).flatMap((last, i) =>
    mode === TRIANGLE_FAN
      ? [order[0], order[i + 1], last]
      : [order[i + i % 2], order[i + 1 - i % 2], last]
  );
}

/** An attribute as floats, four to a vertex, padded with ones. */
function widen(accessor: Accessor | null, name: string, count: number): Float32Array | undefined {
  if (!accessor) return undefined;
  const values = new Float32Array(count * 4).fill(1);
  const element: number[] = [];
  const fits = accessor.getCount() === count && accessor.getElementSize() <= 4;
  for (let i = 0; fits && i < count; i++) values.set(accessor.getElement(i, element), i * 4);
  if (fits && values.every(Number.isFinite)) return values;
  throw new Error(`a mesh's ${name} data is damaged; export the model again`);
}

function transform(vectors: Float32Array, [x, y, z]: number[][], origin: number[]): Float32Array {
  for (let at = 0; at < vectors.length; at += 4) {
    const a = vectors[at], b = vectors[at + 1], c = vectors[at + 2];
    for (let i = 0; i < 3; i++) vectors[at + i] = a * x[i] + b * y[i] + c * z[i] + origin[i];
  }
  return vectors;
}

export function cross(a: readonly number[], b: readonly number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
