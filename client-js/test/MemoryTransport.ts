import type { Transport, TransportListener } from "../src/wire/Transport";

/** A transport whose other end is the test. */
export class MemoryTransport implements Transport {
  readonly link = new URL("memory:figure");
  bufferedAmount = 0;
  /** What the client did, in order: "open", "close", "drop", or the text that it sent. */
  readonly log: string[] = [];
  /** The test calls this to play the program. */
  program: TransportListener | undefined;

  open(listener: TransportListener): void {
    this.program = listener;
    this.log.push("open");
  }

  send(message: string): void {
    if (this.program) this.log.push(message);
  }

  close(): void {
    this.end("close");
  }

  drop(): void {
    this.end("drop");
  }

  download(): Promise<File> {
    return Promise.reject(new Error("Nothing can be saved."));
  }

  private end(how: string): void {
    if (this.program) this.log.push(how);
    this.program = undefined;
  }
}
