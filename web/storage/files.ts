/** Designs in and out as files: open, save, drop and paste. */
import type { App } from "../ui/app.js";
import { button, byId, element } from "../ui/dom.js";
import { offerDownload } from "./downloads.js";
import { report } from "../ui/notices.js";
import { onDemand } from "../ui/on-demand.js";

/** Past the core's limit for text, so that it refuses a larger file without our reading all of it. */
const mostBytesRead = 16 << 20;

/** Returns false if the text is no grammar in another notation. */
async function tryImport(app: App, text: string): Promise<boolean> {
  if (app.module.isSound(text)) return false;
  try {
    return (await import("../ui/importer.js")).importGrammar(app, text);
  } catch {
    report("The importer could not be loaded. Check the connection and reload.");
    return false;
  }
}

/** In the editor, only a paste that replaces all of the text is taken for a new design. */
function connectPaste(app: App): void {
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const inEditor = event.target instanceof Element && event.target.closest("#editor") !== null;
    if (!text.trim() || event.target instanceof HTMLInputElement) return;
    if (inEditor) {
      const same = (a: string, b: string): boolean => a.replace(/\s/g, "") === b.replace(/\s/g, "");
      if (same(app.studio.text(), text)) void tryImport(app, text);
      return;
    }
    void tryImport(app, text).then((imported) => {
      const link = /#(g1|text)=/.test(text) ? app.module.readLink(text.trim()) : { text };
      if (imported) return;
      if ("error" in link) return report(link.error);
      if (!link.text.includes("{")) return report("What you pasted is neither a design nor a grammar.");
      app.open(link);
    });
  });
}

/** The image is stretched over the meadow. What is transparent counts as white. */
async function paintImage(app: App, file: File): Promise<void> {
  const side = 320;
  const pen = element("canvas", { width: side, height: side }).getContext("2d");
  const image = await createImageBitmap(file).catch(() => undefined);
  if (!pen || !image)
    return report(
      `Cannot read ${file.name}. Pleach opens designs, grammars, and PNG or JPEG images that mark a meadow, but no models or drawings.`,
    );
  pen.fillStyle = "white";
  pen.fillRect(0, 0, side, side);
  pen.drawImage(image, 0, 0, side, side);
  const { data } = pen.getImageData(0, 0, side, side);
  const lightness = (_: unknown, i: number): number =>
    data.subarray(4 * i, 4 * i + 3).reduce((a, b) => a + b / 3, 0);
  app.studio.paintImage(side, Uint8Array.from({ length: side * side }, lightness));
  app.redraw();
}

async function openFile(app: App, file: File): Promise<void> {
  if (file.type.startsWith("image/")) return paintImage(app, file);
  try {
    const result = app.module.decodeText(new Uint8Array(await file.slice(0, mostBytesRead).arrayBuffer()));
    if ("error" in result) return report(`Cannot open ${file.name}: ${result.error}`);
    if (!(await tryImport(app, result.text))) app.open(result);
    if (result.doubt) report(`Opened ${file.name}, but ${result.doubt}`);
  } catch {
    report(`Cannot read ${file.name}. Is it a folder?`);
  }
}

function connectDrop(app: App): void {
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  const highlight = (on: boolean): boolean => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (highlight(holdsFiles(event))) event.preventDefault();
  });
  addEventListener("dragleave", (event) => highlight(event.relatedTarget !== null && holdsFiles(event)));
  const drop = (event: DragEvent): void => {
    highlight(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation(); // Or the editor would paste it too.
    void openFile(app, file);
  };
  addEventListener("drop", drop, { capture: true });
}

export function connectFiles(app: App): void {
  const picker = byId("picker", HTMLInputElement);
  picker.onchange = (): void => {
    const file = picker.files?.[0];
    if (file) void openFile(app, file).finally(() => (picker.value = ""));
  };
  const open = (): void => picker.click();
  const save = (): void => {
    app.endLoan();
    offerDownload(app, ".garden", new Blob([app.studio.text()], { type: "application/octet-stream" }));
    app.markSaved();
  };
  button("open", open);
  button("save", save);
  button(
    "show-export",
    onDemand("Export", async () => (await import("../ui/export/dialog.js")).connectExport(app)),
  );
  addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey ? { o: open, s: save }[event.key] : undefined;
    if (action) event.preventDefault();
    action?.();
  });
  connectDrop(app);
  connectPaste(app);
  app.watchOpening(() => (byId("import", HTMLElement).hidden = true));
}
