/**
 * Work kept in the browser: one localStorage entry for each design, so that nothing opened can
 * replace anything kept. docs/studio.md gives the format.
 */

export interface Draft {
  id: string;
  title: string;
  text: string;
  saved: number;
  /** The paths of its files, each with its name among the kept files. */
  files: Record<string, string>;
}

const prefix = "pleach.draft.";
const tabKey = "pleach.open";

function read(id: string): Draft | undefined {
  try {
    const { title, text, saved, files } = JSON.parse(
      localStorage.getItem(prefix + id) ?? "",
    ) as Partial<Draft>;
    return typeof text === "string"
      ? { id, text, title: String(title), saved: Number(saved), files: { ...files } }
      : undefined;
  } catch {
    return undefined;
  }
}

function write({ id, title, text, saved, files }: Draft): boolean {
  try {
    localStorage.setItem(
      prefix + id,
      JSON.stringify({ version: 1, title, text, saved, ...(Object.keys(files).length > 0 && { files }) }),
    );
    return true;
  } catch {
    return false;
  }
}

export class Drafts {
  /** What this tab last read or wrote. Without one, the next edit starts a new draft. */
  private current?: Draft;

  /** Whether what is open is one of them. */
  get hasCurrent(): boolean {
    return this.current !== undefined;
  }

  get currentId(): string {
    return this.current?.id ?? "";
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
  keep(title: string, text: string, files: Draft["files"]): boolean {
    // If another tab has written to this draft, both versions are kept.
    const untouched =
      this.current && read(this.current.id)?.text === this.current.text ? this.current : undefined;
    const id = untouched?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft = { id, title, text, saved: Date.now(), files };
    if (!write(draft)) return false;
    this.resume(draft);
    return true;
  }

  /** For files that were still being kept when its text was. */
  nameFiles(id: string, files: Draft["files"]): void {
    const draft = read(id);
    if (draft) write({ ...draft, files });
  }

  remove(id: string): void {
    localStorage.removeItem(prefix + id);
  }
}
