import { FrameAssembler } from "./FrameAssembler";
import { decodeFrame } from "./frame";
import { applyPatch } from "./patch";
import { type ClientMessage, CloseCode, type Patch, type Scene } from "./protocol.generated";
import { reasonIn } from "./reasonIn";
import { VERSION } from "./version";
import { Watchdog } from "./Watchdog";

export type Interruption = { readonly state: "offline" | "closed" | "failed"; readonly message: string };

export interface ConnectionListener {
  /** The server knows nothing of this viewer yet. */
  opened(): void;
  received(scene: Scene): void;
  /** Says how much of a large frame has arrived, or that none is under way. */
  receiving(share: number | undefined): void;
  interrupted(why: Interruption): void;
  /** The server has another version of the client. */
  outdated(): void;
}

/** It takes only finite numbers, and a kind before the other fields. */
function serverReplacer(_key: string, value: unknown): unknown {
  if (typeof value === "number") return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) || 0;
  return typeof value === "object" && value !== null && "kind" in value
    ? Object.assign({ kind: value.kind }, value)
    : value;
}

const OFFLINE = "Offline. Trying to reconnect…";
const STALLED = "Offline: the connection has stalled. Trying to reconnect…";
const CLOSED: Interruption = { state: "closed", message: "The program has closed this figure." };
const MOST_PATIENCE = 8;
const GOODBYE = 1000;
const MESSAGE_TOO_LARGE = 1009;
const INVALID_LINK: Interruption = { state: "failed", message: "This link is no longer valid." };
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;

/** The socket to one figure. It keeps the scene up to date, and comes back by itself after a break. */
export class Connection {
  private socket: WebSocket | undefined;
  private retryMs = FIRST_RETRY_MS;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private watchdog: Watchdog | undefined;
  private hasEverOpened = false;
  /** A closed figure is still asked for, since its program may start again or publish another under its name. */
  private isClosed = false;
  /** Grows while the link is too slow for even the first frame's messages, so that the frame arrives in the end. */
  private patience = 1;

  /** The socket's address follows from the link, so any tunnel or proxy that carries the page carries it too. */
  constructor(
    private readonly link: URL,
    private readonly listener: ConnectionListener,
  ) {}

  open(): void {
    this.close();
    const address = new URL(this.link);
    address.protocol = address.protocol.replace("http", "ws");
    address.pathname += "/socket";
    address.hash = "";
    address.searchParams.set("client", VERSION);
    const socket = new WebSocket(address);
    let scene: Scene | undefined;
    let wasOpen = false;
    socket.binaryType = "arraybuffer";
    const assembler = new FrameAssembler();
    const watchdog = new Watchdog(socket, () => {
      if (assembler.isUnderWay && !scene) this.patience = Math.min(MOST_PATIENCE, 2 * this.patience);
      // Without a code, since the program takes a goodbye for a viewer who is done.
      this.hangUp(undefined);
      this.listener.receiving(undefined);
      this.retry(STALLED);
    });
    socket.onopen = () => {
      watchdog.heard(1);
      this.hasEverOpened = true;
      wasOpen = true;
      this.listener.opened();
    };
    socket.onmessage = (event: MessageEvent<ArrayBuffer | string>) => {
      const frame = assembler.take(event.data);
      watchdog.heard(assembler.isUnderWay && !scene ? this.patience : 1);
      this.listener.receiving(assembler.progress);
      if (!frame) return;
      this.isClosed = false;
      this.retryMs = FIRST_RETRY_MS;
      scene = applyPatch(scene, decodeFrame(frame) as Patch) as Scene;
      this.listener.received(scene);
    };
    socket.onclose = (event) => {
      watchdog.stop();
      if (wasOpen) this.lost(event);
      else void this.notOpened(socket);
    };
    this.socket = socket;
    this.watchdog = watchdog;
  }

  /** Drops the message while there is no connection. */
  send(message: ClientMessage): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message, serverReplacer));
  }

  /** Says goodbye, which lets a program that has finished its work exit. */
  close(): void {
    this.hangUp(GOODBYE);
  }

  private hangUp(code: number | undefined): void {
    clearTimeout(this.retryTimer);
    this.watchdog?.stop();
    if (!this.socket) return;
    this.socket.onclose = null;
    this.socket.onmessage = null;
    this.socket.close(code);
    this.socket = undefined;
  }

  private lost(event: CloseEvent): void {
    this.listener.receiving(undefined);
    if (event.code === CloseCode.FIGURE_CLOSED) {
      this.isClosed = true;
      this.retry(OFFLINE);
    } else if (event.code === CloseCode.REFUSED || event.code === MESSAGE_TOO_LARGE) {
      this.listener.interrupted({ state: "failed", message: `Disconnected. ${event.reason}.` });
    } else if (event.code === CloseCode.REVOKED) {
      this.listener.interrupted(INVALID_LINK);
    } else if (event.code === CloseCode.OUTDATED) {
      this.listener.outdated();
    } else if (event.code === CloseCode.REPLACED) {
      this.open();
    } else {
      this.retry(OFFLINE);
    }
  }

  /** A browser does not tell why a socket was refused, but the figure's page does. */
  private async notOpened(socket: WebSocket): Promise<void> {
    const answer = await fetch(this.link, { signal: AbortSignal.timeout(LAST_RETRY_MS) }).catch(() => undefined);
    const advice = answer?.status === 403 ? (await reasonIn(answer))?.split("\n")[1] : undefined;
    if (socket !== this.socket) return;
    if (answer?.status === 403)
      this.listener.interrupted({ state: "failed", message: `${INVALID_LINK.message} ${advice ?? ""}`.trim() });
    else if (answer?.status === 404) this.retry("The program does not show this figure now. Waiting for it…");
    else if (this.hasEverOpened) this.retry(OFFLINE);
    else
      this.retry(
        "The live connection failed. A proxy has to forward WebSocket upgrades, and the server has to allow this page's origin.",
      );
  }

  private retry(message: string): void {
    this.listener.interrupted(this.isClosed ? CLOSED : { state: "offline", message });
    this.retryTimer = setTimeout(() => this.open(), this.retryMs);
    this.retryMs = Math.min(LAST_RETRY_MS, 2 * this.retryMs);
  }
}
