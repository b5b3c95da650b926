import { Column } from "./column";
import type { ArrayReference } from "./protocol.generated";

const arrayTypes = { F64: Float64Array, F32: Float32Array, U32: Uint32Array } as const;

/** Decodes a frame as `Frame.java` lays it out. Its arrays become columns that view the frame in place. */
export function decodeFrame(frame: ArrayBuffer): unknown {
  const headerLength = new DataView(frame).getUint32(0, true);
  const body = Math.ceil((4 + headerLength) / 8) * 8;
  const header = new TextDecoder().decode(new Uint8Array(frame, 4, headerLength));
  // An array that is stored once stays one object, so that views can tell that it has not changed.
  const columns = new Map<string, Column>();
  return JSON.parse(header, (_key, value: unknown) => {
    if (!isArrayReference(value)) return value;
    const { arrayOf, offset, length } = value;
    const key = `${arrayOf} ${offset} ${length}`;
    if (!columns.has(key)) columns.set(key, new Column(new arrayTypes[arrayOf](frame, body + offset, length)));
    return columns.get(key);
  });
}

function isArrayReference(value: unknown): value is ArrayReference {
  return typeof value === "object" && value !== null && "arrayOf" in value;
}
