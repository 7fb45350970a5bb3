/** Shows another design inside a dialog, on the studio's own canvas, for as long as the dialog is open. */
import type { Link } from "../bindings/wasm.js";
import type { DesignFiles } from "../storage/design-files.js";
import type { App } from "./app.js";

/** Returns what closes the dialog and brings the person's own design back at once. */
export function preview(app: App, sheet: HTMLDialogElement, link: Link, files?: DesignFiles): () => void {
  const { canvas } = app;
  const home = canvas.parentElement;
  const listening = new AbortController();
  const end = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    home?.prepend(canvas);
    giveBack();
    sheet.close();
  };
  const giveBack = app.lend(link, end, files);
  sheet.querySelector(".preview")?.prepend(canvas);
  sheet.addEventListener("close", () => sheet.open || end(), { signal: listening.signal });
  return end;
}
