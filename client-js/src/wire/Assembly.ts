import { inflateSync } from "fflate";

/** Says that the next binary message is deflated. */
const DEFLATED = "deflated";

/** Puts together a large frame, which is announced by its size and then comes in pieces. */
export class Assembly {
  private bytes: Uint8Array<ArrayBuffer> | undefined;
  private filled = 0;
  private isDeflated = false;

  /** The share that has arrived, while a frame is under way. */
  get progress(): number | undefined {
    return this.bytes && this.filled / this.bytes.length;
  }

  /** Returns the frame once it is whole. */
  take(message: string | ArrayBuffer): ArrayBuffer | undefined {
    if (message === DEFLATED) {
      this.isDeflated = true;
      return undefined;
    }
    if (typeof message === "string") {
      this.bytes = new Uint8Array(Number(message));
      this.filled = 0;
      return undefined;
    }
    const { bytes } = this;
    const piece = this.isDeflated ? inflateSync(new Uint8Array(message)).slice() : new Uint8Array(message);
    this.isDeflated = false;
    if (!bytes) return piece.buffer;
    bytes.set(piece, this.filled);
    this.filled += piece.length;
    if (this.filled < bytes.length) return undefined;
    this.bytes = undefined;
    return bytes.buffer;
  }
}
