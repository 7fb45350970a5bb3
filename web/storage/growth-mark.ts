/**
 * iOS kills a page that uses too much memory, with no error, and loads it again. So a mark stands in storage while a
 * design grows, and one that has outlived its page keeps that design from growing by itself.
 */
import type { Status } from "../bindings/studio.js";
import type { App } from "../ui/app.js";
import { report } from "../ui/notices.js";

const prefix = "pleach.growing.";
const keptMilliseconds = 24 * 3600 * 1000;

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/** Where storage is blocked there are no marks. */
function inStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** A mark's key ends in the time at which its page started, and its page holds a lock of that name. */
async function marksOfDeadPages(): Promise<string[]> {
  const keys = inStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
  const locks = keys.length > 0 ? await navigator.locks?.query().catch(() => undefined) : undefined;
  return keys.filter((key) => {
    if (locks?.held?.some(({ name }) => name === key)) return false;
    const recent = Date.now() - Number(key.slice(prefix.length)) < keptMilliseconds;
    if (!recent) localStorage.removeItem(key);
    return recent;
  });
}

class Mark {
  private readonly key = prefix + String(Date.now() + Math.random());
  private lock?: AbortController;

  set(hash: number): void {
    inStorage((storage) => storage.setItem(this.key, String(hash)));
    if (this.lock) return;
    const { signal } = (this.lock = new AbortController());
    const released = new Promise((resolve) => signal.addEventListener("abort", resolve));
    navigator.locks?.request(this.key, () => released).catch(() => undefined);
  }

  clear(): void {
    if (this.lock) inStorage((storage) => storage.removeItem(this.key));
    this.lock?.abort();
    this.lock = undefined;
  }
}

/** Call it before the first design is opened. */
export async function connectGrowthMark(app: App): Promise<void> {
  const dead = await marksOfDeadPages();
  const mark = new Mark();
  let markedRevision: number | undefined;
  let leaving = false;
  const update = (status?: Status): void => {
    if (app.failed) return mark.clear();
    const { revision, playing } = status ?? app.studio.status();
    // A hidden page may be closed for any reason.
    const growing = (playing || app.simulation.busy) && !document.hidden && !leaving;
    if (growing && revision !== markedRevision) mark.set(hashOf(app.studio.text()));
    if (!growing) mark.clear();
    markedRevision = growing ? revision : undefined;
  };
  app.watchOpening(() => {
    if (dead.length === 0) return;
    const hash = String(hashOf(app.studio.text()));
    const found = dead.filter((key) => inStorage((storage) => storage.getItem(key)) === hash);
    for (const key of found) localStorage.removeItem(key);
    if (found.length === 0) return;
    app.simulation.withhold();
    report(
      "The page was closed while this design was growing, perhaps for lack of memory. Nothing has been grown: make it smaller, or press Play to try again.",
    );
  });
  app.watch(update);
  document.addEventListener("visibilitychange", () => update());
  for (const name of ["pagehide", "pageshow"])
    addEventListener(name, () => {
      leaving = name === "pagehide";
      update();
    });
}
