// Notices a connection that has gone silent without closing. It counts a timer's ticks and not the clock's seconds, so
// the time in which the page itself was busy or asleep does not count.
import type { Transport } from "./Transport";

/** The server sends something at least every two seconds. */
const MOST_QUIET_SECONDS = 10;
/** Small messages leave the socket's buffer even if the link has stalled. */
const LARGE_UPLOAD_BYTES = 64 * 1024;

export class Watchdog {
  private quietSeconds = 0;
  private allowedSeconds = MOST_QUIET_SECONDS;
  private unsentBytes = 0;
  private readonly timer: ReturnType<typeof setInterval>;

  constructor(transport: Pick<Transport, "bufferedAmount">, stalled: () => void) {
    this.timer = setInterval(() => {
      // The server's heartbeat answers a pong, which waits behind a large upload.
      if (this.unsentBytes > LARGE_UPLOAD_BYTES && transport.bufferedAmount < this.unsentBytes) this.quietSeconds = 0;
      this.unsentBytes = transport.bufferedAmount;
      if (++this.quietSeconds < this.allowedSeconds) return;
      this.stop();
      stalled();
    }, 1000);
  }

  /** Takes the factor by which the next silence may be longer than usual. */
  reset(timeoutFactor: number): void {
    this.quietSeconds = 0;
    this.allowedSeconds = MOST_QUIET_SECONDS * timeoutFactor;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
