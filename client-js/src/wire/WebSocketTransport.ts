// Reaches a figure's program through a WebSocket, and downloads over HTTP. Both addresses follow from the figure's
// link, so any tunnel or proxy that carries the page carries them too.
import { piecesOf } from "./pieces";
import { TabId } from "./TabId";
import { INVALID_LINK, type Interruption, OFFLINE, type Transport, type TransportListener } from "./Transport";
import { VERSION } from "./version";

const NORMAL_CLOSURE = 1000;
const DIAGNOSIS_TIMEOUT_MS = 4000;
/** A little longer than the server waits, so this ends only a request on a stalled link. */
const DOWNLOAD_TIMEOUT_MS = 130_000;
const NOT_SHOWN = "The program does not show this figure now. Waiting for it…";
const SIGNED_OUT = "You are not signed in. Sign in, and reload the page.";
const DENIED = "You are not signed in, or may not see this figure.";
const MALFORMED = "The server refuses this link. The program's url() gives it as the server wants it.";
const NO_UPGRADE =
  "The live connection failed. A proxy has to forward WebSocket upgrades, and the server has to allow this page's origin.";

export class WebSocketTransport implements Transport {
  private socket: WebSocket | undefined;
  private hasEverOpened = false;
  private readonly tab: TabId;

  constructor(readonly link: URL) {
    this.tab = new TabId(link);
  }

  get bufferedAmount(): number {
    return this.socket?.bufferedAmount ?? 0;
  }

  open(listener: TransportListener): void {
    this.tab.take();
    const address = this.addressOf("socket", `client=${VERSION}&`);
    address.protocol = address.protocol.replace("http", "ws");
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
    if (this.socket?.readyState === WebSocket.OPEN) for (const piece of piecesOf(message)) this.socket.send(piece);
  }

  close(): void {
    this.end(NORMAL_CLOSURE);
    this.tab.release();
  }

  drop(): void {
    this.end(undefined);
  }

  async download(extension: string, form: URLSearchParams): Promise<File> {
    const unreachable = () => Promise.reject(new Error("The program cannot be reached."));
    const late = new AbortController();
    const deadline = setTimeout(() => late.abort(), DOWNLOAD_TIMEOUT_MS);
    // As plain text, since a servlet container would mix a form's fields with the link's parameters.
    const request: RequestInit = { method: "POST", body: `${form}`, credentials: "include", signal: late.signal };
    // Under the page's own policy, some browsers would not name the origin, which the server checks.
    const answer = await fetch(this.addressOf(`save/${extension}`), {
      ...request,
      referrerPolicy: "origin",
      redirect: "manual",
    })
      .catch(unreachable)
      .finally(() => clearTimeout(deadline));
    if (wantsLogin(answer)) throw new Error(SIGNED_OUT);
    // A proxy that wants a login answers with a page.
    if (!answer.ok || answer.headers.get("Content-Type") !== "application/octet-stream")
      throw new Error((await reasonIn(answer)) || `The server sent no file, but status ${answer.status}.`);
    const content = await answer.blob().catch(unreachable);
    return new File([content], `${nameIn(this.link)}.${extension}`, { type: content.type });
  }

  /** The client's own parameters come first, since the link's may have the same names. */
  private addressOf(path: string, first = ""): URL {
    const search = `${first}_tab=${this.tab.value}&${this.link.search.slice(1)}`;
    return Object.assign(new URL(this.link), { pathname: `${this.link.pathname}/${path}`, search, hash: "" });
  }

  private end(code: number | undefined): void {
    if (this.socket) Object.assign(this.socket, { onclose: null, onmessage: null }).close(code);
    this.socket = undefined;
  }

  /** A browser does not tell why a socket was refused, but the figure's page does. */
  private async diagnose(): Promise<Interruption> {
    const hasToken = this.link.searchParams.has("token");
    const answer = await fetch(this.link, {
      signal: AbortSignal.timeout(DIAGNOSIS_TIMEOUT_MS),
      credentials: "include",
      redirect: "manual",
      // A login takes a request for HTML for the user's own, and would lead there afterwards.
      headers: { Accept: "application/json" },
    }).catch(() => undefined);
    if (answer && wantsLogin(answer)) return { state: "failed", message: SIGNED_OUT };
    if (answer?.status === 400) return { state: "failed", message: MALFORMED };
    if (answer?.status === 403 && !hasToken) return { state: "failed", message: DENIED };
    if (answer?.status === 403) {
      const advice = (await reasonIn(answer))?.split("\n")[1] ?? "";
      return { state: "failed", message: `${INVALID_LINK.message} ${advice}`.trim() };
    }
    if (answer?.status === 404) return { state: "offline", message: NOT_SHOWN };
    return this.hasEverOpened ? OFFLINE : { state: "offline", message: NO_UPGRADE };
  }
}

const wantsLogin = ({ type, status }: Response): boolean => type === "opaqueredirect" || status === 401;

/** Undoes what Names.java does, as far as a file's name allows. */
function nameIn(link: URL): string {
  const spelled = (link.pathname.split("/").at(-1) ?? "").replace(/(~[0-9A-F]{2})+|%(?![0-9A-F]{2})/gi, "_");
  return decodeURIComponent(spelled);
}

/** Returns why the server refused a request. A proxy's own error is a whole page, and is left out. */
async function reasonIn(answer: Response): Promise<string | undefined> {
  return answer.headers.get("Content-Type")?.startsWith("text/plain")
    ? answer.text().catch(() => undefined)
    : undefined;
}
