// Reaches a figure's program through a WebSocket, and downloads over HTTP. Both addresses follow from the figure's
// link, so any tunnel or proxy that carries the page carries them too.
import { INVALID_LINK, type Interruption, OFFLINE, type Transport, type TransportListener } from "./Transport";
import { VERSION } from "./version";

const NORMAL_CLOSURE = 1000;
const DIAGNOSIS_TIMEOUT_MS = 4000;
/** A little longer than the server waits, so this ends only a request on a stalled link. */
const DOWNLOAD_TIMEOUT_MS = 130_000;
const NOT_SHOWN = "The program does not show this figure now. Waiting for it…";
const NO_UPGRADE =
  "The live connection failed. A proxy has to forward WebSocket upgrades, and the server has to allow this page's origin.";

export class WebSocketTransport implements Transport {
  private socket: WebSocket | undefined;
  private hasEverOpened = false;

  constructor(readonly link: URL) {}

  get bufferedAmount(): number {
    return this.socket?.bufferedAmount ?? 0;
  }

  open(listener: TransportListener): void {
    const address = this.addressOf("socket");
    address.protocol = address.protocol.replace("http", "ws");
    address.searchParams.set("client", VERSION);
    const socket = new WebSocket(address);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => {
      this.hasEverOpened = true;
      socket.onclose = ({ code, reason }) => listener.closed(code, reason);
      listener.opened();
    };
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => listener.received(data);
    socket.onclose = async () => {
      const why = await this.diagnose();
      if (socket === this.socket) listener.notOpened(why);
    };
    this.socket = socket;
  }

  send(message: string): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(message);
  }

  close(): void {
    this.end(NORMAL_CLOSURE);
  }

  drop(): void {
    this.end(undefined);
  }

  async download(extension: string, body: URLSearchParams): Promise<File> {
    const unreachable = () => Promise.reject(new Error("The program cannot be reached."));
    const late = new AbortController();
    const deadline = setTimeout(() => late.abort(), DOWNLOAD_TIMEOUT_MS);
    const request: RequestInit = { method: "POST", body, credentials: "include", signal: late.signal };
    const answer = await fetch(this.addressOf(`save/${extension}`), request)
      .catch(unreachable)
      .finally(() => clearTimeout(deadline));
    // A proxy that wants a login answers with a page.
    if (!answer.ok || answer.headers.get("Content-Type") !== "application/octet-stream")
      throw new Error((await reasonIn(answer)) || `The server sent no file, but status ${answer.status}.`);
    const content = await answer.blob().catch(unreachable);
    return new File([content], `${this.link.pathname.split("/").at(-1)}.${extension}`, { type: content.type });
  }

  private addressOf(path: string): URL {
    return Object.assign(new URL(this.link), { pathname: `${this.link.pathname}/${path}`, hash: "" });
  }

  private end(code: number | undefined): void {
    if (this.socket) Object.assign(this.socket, { onclose: null, onmessage: null }).close(code);
    this.socket = undefined;
  }

  /** A browser does not tell why a socket was refused, but the figure's page does. */
  private async diagnose(): Promise<Interruption> {
    const answer = await fetch(this.link, { signal: AbortSignal.timeout(DIAGNOSIS_TIMEOUT_MS) }).catch(() => undefined);
    if (answer?.status === 403) {
      const advice = (await reasonIn(answer))?.split("\n")[1] ?? "";
      return { state: "failed", message: `${INVALID_LINK.message} ${advice}`.trim() };
    }
    if (answer?.status === 404) return { state: "offline", message: NOT_SHOWN };
    return this.hasEverOpened ? OFFLINE : { state: "offline", message: NO_UPGRADE };
  }
}

/** Returns why the server refused a request. A proxy's own error is a whole page, and is left out. */
async function reasonIn(answer: Response): Promise<string | undefined> {
  return answer.headers.get("Content-Type")?.startsWith("text/plain")
    ? answer.text().catch(() => undefined)
    : undefined;
}
