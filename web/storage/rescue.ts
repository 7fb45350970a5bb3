/** When the studio itself fails, as for lack of memory, nothing in it can be trusted. The text is kept out here. */
import type { App } from "../ui/app.js";
import { element } from "../ui/dom.js";
import { saveAs } from "./downloads.js";
import { giveUp } from "../ui/notices.js";

export function connectRescue(app: App): void {
  let text = "";
  app.watchOpening(() => (text = app.studio.text()));
  app.onEdit = (edited): void => void (text = edited);
  const rescue = (cause: unknown): void => {
    if (!(cause instanceof WebAssembly.RuntimeError) || app.failed) return;
    app.failed = true;
    const save = (): void => saveAs("rescued.garden", new Blob([text]));
    // At step 0 it needs next to no memory.
    const restart = (): void => {
      history.replaceState(null, "", `#text=${encodeURIComponent(text)}&step=0`);
      location.reload();
    };
    giveUp(
      "Pleach has stopped",
      "It probably ran out of memory. Your design's text is safe. Start again, and make it smaller before it grows.",
      element("button", { className: "primary", onclick: restart }, "Start again"),
      element("button", { onclick: save }, "Save the text"),
    );
  };
  addEventListener("error", (event) => rescue(event.error));
  addEventListener("unhandledrejection", (event) => rescue(event.reason));
}
