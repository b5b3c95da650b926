// The secret by which the program knows a tab again after a reload or a cut, and gives it its own figure back.
//
// A browser copies the session storage into a duplicated tab. So an id lies there only while no element uses it.

export class TabId {
  private id: string | undefined;
  private isInUse = false;

  constructor(private readonly link: URL) {}

  get value(): string {
    return this.id ?? "";
  }

  take(): void {
    this.edit((free) => {
      this.id ??= free[0];
      return free.filter((other) => other !== this.id);
    });
    this.id ??= Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
    this.isInUse = true;
  }

  release(): void {
    if (this.isInUse) this.edit((free) => [...free, this.value]);
    this.isInUse = false;
  }

  private edit(change: (free: string[]) => string[]): void {
    const key = `plotwire ${this.link.host}${this.link.pathname}${this.link.search}`;
    try {
      const free = change(sessionStorage.getItem(key)?.split(" ") ?? []);
      if (free.length > 0) sessionStorage.setItem(key, free.join(" "));
      else sessionStorage.removeItem(key);
    } catch {
      // A sandboxed frame has no storage. Its figure then outlasts a cut, but not a reload.
    }
  }
}
