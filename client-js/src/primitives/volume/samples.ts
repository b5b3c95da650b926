import { type Triple, triple, tripleOf } from "../../axes/geometry";
import type { VolumeNode } from "../../wire/protocol.generated";

/** Returns the samples along x, y and z. */
export const sizeOf = ({ paint: { texture } }: VolumeNode): Triple =>
  texture ? [texture.columns, texture.rows, texture.layers] : [0, 0, 0];

export const sampleCount = (node: VolumeNode): number => sizeOf(node).reduce((all, side) => all * side);

/** Returns where a sample lies, in data units. */
export function placeOf(node: VolumeNode, index: number): Triple {
  const size = sizeOf(node);
  const at = [index % size[0], Math.floor(index / size[0]) % size[1], Math.floor(index / size[0] / size[1])] as const;
  const [first, last] = [tripleOf(node.first), tripleOf(node.last)];
  return triple((d) => first[d] + (last[d] - first[d]) * (size[d] > 1 ? at[d] / (size[d] - 1) : 0.5));
}
