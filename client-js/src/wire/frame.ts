import { Column } from "./column";
import type { ArrayReference } from "./protocol.generated";

const arrayTypes = { F64: Float64Array, F32: Float32Array, U32: Uint32Array } as const;

/** Decodes a frame as `Frame.java` lays it out. Its arrays become columns that view the frame in place. */
export function decodeFrame(frame: ArrayBuffer): unknown {
  const headerLength = new DataView(frame).getUint32(0, true);
  const body = Math.ceil((4 + headerLength) / 8) * 8;
  const header = new TextDecoder().decode(new Uint8Array(frame, 4, headerLength));
  return JSON.parse(header, (_key, value: unknown) =>
    isArrayReference(value)
      ? new Column(new arrayTypes[value.arrayOf](frame, body + value.offset, value.length))
      : value,
  );
}

function isArrayReference(value: unknown): value is ArrayReference {
  return typeof value === "object" && value !== null && "arrayOf" in value;
}
