// Keeps a figure's scene up to date from the frames that a transport brings, and reconnects after a break.
import { FrameAssembler } from "./FrameAssembler";
import { decodeFrame } from "./frame";
import { applyPatch } from "./patch";
import { type ClientMessage, CloseCode, type Patch, type Scene } from "./protocol.generated";
import { INVALID_LINK, type Interruption, OFFLINE, type Transport } from "./Transport";
import { Watchdog } from "./Watchdog";

export interface ConnectionListener {
  /** A new connection is open. The server has yet to be told this viewer's size and view. */
  opened(): void;
  received(scene: Scene): void;
  /** Says how much of a large frame has arrived, or that none is under way. */
  receiving(share: number | undefined): void;
  interrupted(why: Interruption): void;
  /** The server has another version of the client. */
  outdated(): void;
}

/** The server takes only finite numbers, and a kind before the other fields. */
function serverReplacer(_key: string, value: unknown): unknown {
  if (typeof value === "number") return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) || 0;
  return typeof value === "object" && value !== null && "kind" in value
    ? Object.assign({ kind: value.kind }, value)
    : value;
}

const STALLED: Interruption = {
  state: "offline",
  message: "Offline: the connection has stalled. Trying to reconnect…",
};
const CLOSED: Interruption = { state: "closed", message: "The program has closed this figure." };
const MESSAGE_TOO_LARGE = 1009;
const MOST_TIMEOUT_FACTOR = 8;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;

export class Connection {
  private retryMs = FIRST_RETRY_MS;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private watchdog: Watchdog | undefined;
  /** A closed figure is still asked for, since its program may start again or publish another under its name. */
  private isClosed = false;
  /** Doubles each time the first frame stalls, so that it arrives in the end even on a very slow link. */
  private timeoutFactor = 1;

  constructor(
    private readonly transport: Transport,
    private readonly listener: ConnectionListener,
  ) {}

  open(): void {
    this.close();
    let scene: Scene | undefined;
    const assembler = new FrameAssembler();
    const isInFirstFrame = () => assembler.isUnderWay && !scene;
    const watchdog = new Watchdog(this.transport, () => {
      if (isInFirstFrame()) this.timeoutFactor = Math.min(MOST_TIMEOUT_FACTOR, 2 * this.timeoutFactor);
      this.transport.drop();
      this.listener.receiving(undefined);
      this.interrupt(STALLED);
    });
    this.watchdog = watchdog;
    this.transport.open({
      opened: () => {
        watchdog.reset(1);
        this.listener.opened();
      },
      received: (message) => {
        const frame = assembler.take(message);
        watchdog.reset(isInFirstFrame() ? this.timeoutFactor : 1);
        this.listener.receiving(assembler.progress);
        if (!frame) return;
        this.isClosed = false;
        this.retryMs = FIRST_RETRY_MS;
        scene = applyPatch(scene, decodeFrame(frame) as Patch) as Scene;
        this.listener.received(scene);
      },
      closed: (code, reason) => this.closed(code, reason),
      notOpened: (why) => this.interrupt(why),
    });
  }

  /** Drops the message while there is no connection. */
  send(message: ClientMessage): void {
    this.transport.send(JSON.stringify(message, serverReplacer));
  }

  close(): void {
    clearTimeout(this.retryTimer);
    this.watchdog?.stop();
    this.transport.close();
  }

  private closed(code: number, reason: string): void {
    this.watchdog?.stop();
    this.listener.receiving(undefined);
    if (code === CloseCode.FIGURE_CLOSED) this.isClosed = true;
    if (code === CloseCode.REFUSED || code === MESSAGE_TOO_LARGE)
      this.interrupt({ state: "failed", message: `Disconnected. ${reason}.` });
    else if (code === CloseCode.REVOKED) this.interrupt(INVALID_LINK);
    else if (code === CloseCode.OUTDATED) this.listener.outdated();
    else if (code === CloseCode.REPLACED) this.open();
    else this.interrupt(OFFLINE);
  }

  /** Tells the listener, and tries again later unless the failure is final. */
  private interrupt(why: Interruption): void {
    this.watchdog?.stop();
    this.listener.interrupted(this.isClosed && why.state !== "failed" ? CLOSED : why);
    if (why.state === "failed") return;
    this.retryTimer = setTimeout(() => this.open(), this.retryMs);
    this.retryMs = Math.min(LAST_RETRY_MS, 2 * this.retryMs);
  }
}
