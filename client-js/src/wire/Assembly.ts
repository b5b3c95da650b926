/** Puts together a large frame, which is announced by its size and then comes in pieces. */
export class Assembly {
  private bytes: Uint8Array<ArrayBuffer> | undefined;
  private filled = 0;

  /** The share that has arrived, while a frame is under way. */
  get progress(): number | undefined {
    return this.bytes && this.filled / this.bytes.length;
  }

  /** Returns the frame once it is whole. */
  take(message: string | ArrayBuffer): ArrayBuffer | undefined {
    if (typeof message === "string") {
      this.bytes = new Uint8Array(Number(message));
      this.filled = 0;
      return undefined;
    }
    const { bytes } = this;
    if (!bytes) return message;
    bytes.set(new Uint8Array(message), this.filled);
    this.filled += message.byteLength;
    if (this.filled < bytes.length) return undefined;
    this.bytes = undefined;
    return bytes.buffer;
  }
}
