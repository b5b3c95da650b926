/** Knows whether an element is scrolled into view, or nearly. */
export class VisibilityObserver {
  private isInView = true;
  private waiting: (() => void) | undefined;

  constructor(element: Element, signal: AbortSignal) {
    const observer = new IntersectionObserver(
      (entries) => {
        this.isInView = entries.at(-1)?.isIntersecting ?? true;
        if (this.isInView) this.waiting?.();
      },
      { rootMargin: "200px" },
    );
    observer.observe(element);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** Resolves once the element is in view. Only one caller may wait at a time. */
  async whenVisible(): Promise<void> {
    if (!this.isInView) await new Promise<void>((resume) => (this.waiting = resume));
  }
}
