// Puts together a large frame, which is announced by its size and then comes in pieces.
import { inflateSync } from "fflate";

/** Says that the next binary message is deflated. */
const DEFLATED = "deflated";

/** Says only that the link works. */
const HEARTBEAT = "alive";
/** A progress bar for less would only flicker. */
const LEAST_SHOWN_BYTES = 1 << 20;

export class FrameAssembler {
  private bytes: Uint8Array<ArrayBuffer> | undefined;
  private filled = 0;
  private isDeflated = false;

  get isUnderWay(): boolean {
    return this.bytes !== undefined;
  }

  /** The share that has arrived, while a large frame is under way. */
  get progress(): number | undefined {
    return this.bytes && this.bytes.length > LEAST_SHOWN_BYTES ? this.filled / this.bytes.length : undefined;
  }

  /** Returns the frame once it is whole. */
  take(message: string | ArrayBuffer): ArrayBuffer | undefined {
    if (message === HEARTBEAT) return undefined;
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
