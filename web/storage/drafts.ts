/**
 * Work kept in the browser: one localStorage entry for each design, so that nothing opened can
 * replace anything kept. docs/studio.md gives the format.
 */

export interface Draft {
  id: string;
  title: string;
  text: string;
  saved: number;
}

const prefix = "pleach.draft.";
const tabKey = "pleach.open";

function read(id: string): Draft | undefined {
  try {
    const { title, text, saved } = JSON.parse(localStorage.getItem(prefix + id) ?? "") as Partial<Draft>;
    return typeof text === "string" ? { id, text, title: String(title), saved: Number(saved) } : undefined;
  } catch {
    return undefined;
  }
}

export class Drafts {
  /** What this tab last read or wrote. Without one, the next edit starts a new draft. */
  private current?: Draft;

  /** Whether what is open is one of them. */
  get hasCurrent(): boolean {
    return this.current !== undefined;
  }

  /** Newest first. Empty where storage is blocked. */
  list(): Draft[] {
    try {
      return Object.keys(localStorage)
        .flatMap((key) => (key.startsWith(prefix) ? (read(key.slice(prefix.length)) ?? []) : []))
        .sort((a, b) => b.saved - a.saved);
    } catch {
      return [];
    }
  }

  /** What this tab had open before a reload, or else the newest. */
  latest(): Draft | undefined {
    try {
      return read(sessionStorage.getItem(tabKey) ?? "") ?? this.list()[0];
    } catch {
      return undefined;
    }
  }

  resume(draft?: Draft): void {
    this.current = draft;
    try {
      sessionStorage.setItem(tabKey, draft?.id ?? "");
    } catch {
      // A reload then opens the newest draft, which will do.
    }
  }

  /** Returns false where storage is full or blocked. */
  keep(title: string, text: string): boolean {
    // If another tab has written to this draft, both versions are kept.
    const untouched =
      this.current && read(this.current.id)?.text === this.current.text ? this.current : undefined;
    const id = untouched?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
    const saved = Date.now();
    try {
      localStorage.setItem(prefix + id, JSON.stringify({ version: 1, title, text, saved }));
    } catch {
      return false;
    }
    this.resume({ id, title, text, saved });
    return true;
  }

  remove(id: string): void {
    localStorage.removeItem(prefix + id);
  }
}
