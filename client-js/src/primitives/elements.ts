import { DIMENSIONS } from "../axes/geometry";
import type { Projection } from "../axes/Projection";
import { forEachPixel } from "../axes/pixelMapping";
import { readPoint } from "../wire/arrays";
import type { Coordinates, Copies, Primitive, Rect } from "../wire/protocol.generated";
import { placeOf, sampleCount } from "./volume/samples";

/** The elements of a primitive, each by its center in data units. */
export interface Elements {
  readonly count: number;
  read(index: number, into: Float64Array): void;
}

export const pointsOfCopies = (copies: Copies): Coordinates =>
  (copies.kind === "AtPoints" ? copies : copies.spans).points;

export function elementsOf(node: Primitive): Elements {
  if (node.kind === "ImageNode") {
    const [x, y] = [node.x.centers, node.y.centers];
    return {
      count: x.length * y.length,
      read(index, into) {
        into[0] = x.at(index % x.length);
        into[1] = y.at(Math.floor(index / x.length));
        into[2] = 0;
      },
    };
  }
  if (node.kind === "VolumeNode")
    return { count: sampleCount(node), read: (index, into) => into.set(placeOf(node, index)) };
  if (node.kind === "MeshNode") {
    const { vertices, corners } = node.triangles;
    const corner = new Float64Array(3);
    return {
      count: (corners ?? vertices.x).length / 3,
      read(index, into) {
        into.fill(0);
        for (let i = 3 * index; i < 3 * index + 3; i++) {
          readPoint(vertices, corners ? corners.at(i) : i, corner);
          for (const d of DIMENSIONS) into[d] = (into[d] ?? 0) + (corner[d] ?? 0) / 3;
        }
      },
    };
  }
  const points =
    node.kind === "FlatArrowsNode"
      ? node.spans.points
      : node.kind === "MeshCopiesNode"
        ? pointsOfCopies(node.copies)
        : node.points;
  return { count: points.x.length, read: (index, into) => readPoint(points, index, into) };
}

/** Returns Base64 of one bit per element, which is set if its center lies in the box. */
export function elementsWithin(node: Primitive, projection: Projection, box: Rect): string {
  const { count, read } = elementsOf(node);
  const bits = new Uint8Array(Math.ceil(count / 8));
  let length = 0;
  forEachPixel(count, read, projection, (index, x, y) => {
    if (x < box.left || x > box.right || y < box.bottom || y > box.top) return;
    bits[index >> 3] = (bits[index >> 3] ?? 0) | (1 << (index & 7));
    length = (index >> 3) + 1;
  });
  return btoa(Array.from(bits.subarray(0, length), (byte) => String.fromCharCode(byte)).join(""));
}
