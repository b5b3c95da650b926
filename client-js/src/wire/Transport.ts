// The interface that carries messages between the client and a figure's program. Java's counterpart is ViewerChannel.

/** Why a figure is not live. Only "failed" is final. */
export type Interruption = { readonly state: "offline" | "closed" | "failed"; readonly message: string };

export const OFFLINE: Interruption = { state: "offline", message: "Offline. Trying to reconnect…" };
export const INVALID_LINK: Interruption = { state: "failed", message: "This link is no longer valid." };

/** After `close` or `drop`, a transport calls none of these until it is opened again. */
export interface TransportListener {
  opened(): void;
  /** Takes a frame, or one of the other messages that FrameAssembler knows. */
  received(message: string | ArrayBuffer): void;
  /** An open connection has ended, with a `CloseCode` if the program ended it on purpose. */
  closed(code: number, reason: string): void;
  notOpened(why: Interruption): void;
}

/** Carries messages, and knows nothing of scenes or retries. It has at most one connection at a time. */
export interface Transport {
  /** The figure's address, against which the links for sharing are resolved. */
  readonly link: URL;
  /** The bytes that were sent and have not left yet. */
  readonly bufferedAmount: number;
  open(listener: TransportListener): void;
  /** Drops the message while there is no connection. */
  send(message: string): void;
  /** Tells the program that this viewer is done, which lets one that has finished its work exit. */
  close(): void;
  /** Cuts the connection without that, so that the program waits for the viewer to come back. */
  drop(): void;
  /** Has the program save the figure. It fails with an error whose message is for the viewer. */
  download(extension: string, form: URLSearchParams): Promise<File>;
}
