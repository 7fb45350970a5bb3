/** The address holds the design while storage will not, so that a reload brings it back. iOS asks nobody before one. */

/** Safari refuses more than 100 changes of address in 30 seconds. */
const leastMilliseconds = 350;
const heldState = "unkept work";

export class Address {
  private timer?: number;
  private due?: () => string;

  /** Whether this entry of the history was written by hold(), perhaps before a reload. */
  get holdsWork(): boolean {
    return history.state === heldState;
  }

  /** `link` is called now, or shortly if the address has just changed. */
  hold(link: () => string): void {
    this.due = link;
    if (this.timer === undefined) this.flush();
  }

  clear(): void {
    this.release();
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  /** Leaves the address as it is from now on. */
  release(): void {
    this.due = undefined;
  }

  /** Writes what is due without waiting. */
  flush(): void {
    clearTimeout(this.timer);
    const link = this.due?.();
    this.release();
    this.timer = link ? window.setTimeout(() => this.flush(), leastMilliseconds) : undefined;
    try {
      if (link) history.replaceState(heldState, "", link);
    } catch {
      // It is too long for this browser. The notice about storage still stands.
    }
  }
}
